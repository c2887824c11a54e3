export default { test: { dir: 'test' } }

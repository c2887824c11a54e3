export default {
  preset: 'ts-jest/presets/default-esm',
  roots: ['test'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
}

import com.lmax.disruptor.BatchEventProcessor;
import com.lmax.disruptor.BlockingWaitStrategy;
import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.EventFactory;
import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.WaitStrategy;
import com.lmax.disruptor.YieldingWaitStrategy;
import com.lmax.disruptor.dsl.ProducerType;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;

/**
 * The LMAX side: java Lmax WORK blocking|yielding|busy-spin.
 * It answers each line "FIRST COUNT" with a reading.
 * Processors run only during a job, so that a spinning one is idle during the other sides' turns.
 */
public final class Lmax {
  static final int SIZE = 65_536;
  static final int BATCH = 100;
  static final String[] SYMBOLS = {"BTC-USDT", "ETH-USDT", "SOL-USD", "DOGE-USDT"};

  static final class Value { long value; }

  static final class Staged { long value, a, b; }

  static final class Trade {
    long id;
    double price, amount;
    boolean sell;
    String symbol;
  }

  interface Writer { void write(long first, long end); }

  /** Keeps a reader's counters off the cache lines of whatever is allocated before it. */
  abstract static class Padding { long p0, p1, p2, p3, p4, p5, p6, p7, p8, p9, pa, pb, pc, pd, pe, pf; }

  /** Checks each event, and halts its processor after the last of the job. */
  abstract static class Reader<T> extends Padding implements EventHandler<T> {
    long first, next, end, wrong;
    long q0, q1, q2, q3, q4, q5, q6, q7, q8, q9, qa, qb, qc, qd, qe, qf;
    BatchEventProcessor<T> processor;

    void begin(long first, long end) {
      this.first = this.next = first;
      this.end = end;
      wrong = 0;
    }

    final void count(boolean right) {
      if (!right) wrong++;
      if (++next == end) processor.halt();
    }

    String figures() { return "{}"; }

    final String verdict() {
      return "{\"seen\":" + (next - first) + ",\"wrong\":" + wrong + ",\"figures\":" + figures() + "}";
    }
  }

  final List<Writer> writers = new ArrayList<>();
  final List<Reader<?>> readers = new ArrayList<>();
  final ExecutorService threads = Executors.newCachedThreadPool();
  final String wait;

  Lmax(String work, String wait) {
    this.wait = wait;
    switch (work) {
      case "one" -> numbers(ProducerType.SINGLE, false, 1);
      case "batch" -> numbers(ProducerType.SINGLE, true, 1);
      case "multi-one" -> numbers(ProducerType.MULTI, false, 1);
      case "multi-batch" -> numbers(ProducerType.MULTI, true, 1);
      case "multicast" -> numbers(ProducerType.SINGLE, false, 3);
      case "three-producers" -> threeProducers();
      case "pipeline" -> stages(true);
      case "diamond" -> stages(false);
      case "record" -> trades();
      case "round-trip" -> roundTrip();
      default -> throw new IllegalArgumentException("There is no work called " + work);
    }
  }

  <T> RingBuffer<T> ring(ProducerType type, EventFactory<T> factory) {
    WaitStrategy strategy = switch (wait) {
      case "blocking" -> new BlockingWaitStrategy();
      case "yielding" -> new YieldingWaitStrategy();
      case "busy-spin" -> new BusySpinWaitStrategy();
      default -> throw new IllegalArgumentException("There is no wait called " + wait);
    };
    return RingBuffer.create(type, factory, SIZE, strategy);
  }

  <T> Sequence read(RingBuffer<T> ring, Reader<T> reader, Sequence... after) {
    reader.processor = new BatchEventProcessor<>(ring, ring.newBarrier(after), reader);
    readers.add(reader);
    return reader.processor.getSequence();
  }

  static void publish(RingBuffer<Value> ring, long value) {
    long sequence = ring.next();
    ring.get(sequence).value = value;
    ring.publish(sequence);
  }

  void numbers(ProducerType type, boolean batches, int consumers) {
    RingBuffer<Value> ring = ring(type, Value::new);
    for (int i = 0; i < consumers; i++) {
      ring.addGatingSequences(read(ring, new Reader<Value>() {
        public void onEvent(Value event, long sequence, boolean endOfBatch) { count(event.value == next); }
      }));
    }
    if (batches) {
      writers.add((first, end) -> {
        for (long value = first; value < end; value += BATCH) {
          long high = ring.next(BATCH);
          long low = high - (BATCH - 1);
          for (int i = 0; i < BATCH; i++) ring.get(low + i).value = value + i;
          ring.publish(low, high);
        }
      });
    } else {
      writers.add((first, end) -> {
        for (long value = first; value < end; value++) publish(ring, value);
      });
    }
  }

  void threeProducers() {
    RingBuffer<Value> ring = ring(ProducerType.MULTI, Value::new);
    ring.addGatingSequences(read(ring, new Reader<Value>() {
      final long[] due = new long[3];

      void begin(long first, long end) {
        super.begin(first, end);
        Arrays.setAll(due, producer -> first + producer);
      }

      public void onEvent(Value event, long sequence, boolean endOfBatch) {
        int producer = Math.floorMod(event.value - first, 3);
        count(event.value == due[producer]);
        due[producer] = event.value + 3;
      }
    }));
    for (int i = 0; i < 3; i++) {
      int producer = i;
      writers.add((first, end) -> {
        for (long value = first + producer; value < end; value += 3) publish(ring, value);
      });
    }
  }

  /** Two stages write a field each, in a chain or side by side, and a third checks both. */
  void stages(boolean chained) {
    RingBuffer<Staged> ring = ring(ProducerType.SINGLE, Staged::new);
    Sequence a = read(ring, new Reader<Staged>() {
      public void onEvent(Staged event, long sequence, boolean endOfBatch) {
        event.a = event.value + 1;
        count(event.value == next);
      }
    });
    Sequence b = read(ring, new Reader<Staged>() {
      public void onEvent(Staged event, long sequence, boolean endOfBatch) {
        event.b = chained ? event.a + 1 : event.value + 2;
        count(event.value == next);
      }
    }, chained ? new Sequence[] {a} : new Sequence[0]);
    ring.addGatingSequences(read(ring, new Reader<Staged>() {
      public void onEvent(Staged event, long sequence, boolean endOfBatch) {
        count(event.value == next && event.a == next + 1 && event.b == next + 2);
      }
    }, chained ? new Sequence[] {b} : new Sequence[] {a, b}));
    writers.add((first, end) -> {
      for (long value = first; value < end; value++) {
        long sequence = ring.next();
        ring.get(sequence).value = value;
        ring.publish(sequence);
      }
    });
  }

  /** Java's threads share a heap, so the symbol travels as a reference. */
  void trades() {
    RingBuffer<Trade> ring = ring(ProducerType.SINGLE, Trade::new);
    ring.addGatingSequences(read(ring, new Reader<Trade>() {
      public void onEvent(Trade trade, long sequence, boolean endOfBatch) {
        count(trade.id == next && trade.price == next * 0.25 + 0.125 && trade.amount == (next & 1023) + 0.5
            && trade.sell == ((next & 4) != 0) && trade.symbol.equals(SYMBOLS[(int) next & 3]));
      }
    }));
    writers.add((first, end) -> {
      for (long id = first; id < end; id++) {
        long sequence = ring.next();
        Trade trade = ring.get(sequence);
        trade.id = id;
        trade.price = id * 0.25 + 0.125;
        trade.amount = (id & 1023) + 0.5;
        trade.sell = (id & 4) != 0;
        trade.symbol = SYMBOLS[(int) id & 3];
        ring.publish(sequence);
      }
    });
  }

  void roundTrip() {
    RingBuffer<Value> out = ring(ProducerType.SINGLE, Value::new);
    RingBuffer<Value> back = ring(ProducerType.SINGLE, Value::new);
    back.addGatingSequences(read(back, new Reader<Value>() {
      final long[] laps = new long[16_384];
      long last;

      void begin(long first, long end) {
        super.begin(first, end);
        last = System.nanoTime();
        publish(out, first);
      }

      public void onEvent(Value event, long sequence, boolean endOfBatch) {
        long now = System.nanoTime();
        laps[(int) (next - first) & (laps.length - 1)] = now - last;
        last = now;
        count(event.value == next);
        if (next < end) publish(out, next);
      }

      String figures() {
        long[] sorted = Arrays.stream(laps, 0, (int) Math.min(end - first, laps.length)).sorted().toArray();
        return "{\"median\":" + sorted[sorted.length / 2] / 1e3 + "}";
      }
    }));
    out.addGatingSequences(read(out, new Reader<Value>() {
      public void onEvent(Value event, long sequence, boolean endOfBatch) {
        publish(back, event.value);
        count(event.value == next);
      }
    }));
  }

  static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().map(time -> time.toNanos() / 1e9).orElse(0.0);
  }

  String run(long first, long end) throws Exception {
    List<Future<?>> parts = new ArrayList<>();
    double cpuBefore = cpuSeconds();
    long start = System.nanoTime();
    for (Reader<?> reader : readers) {
      reader.begin(first, end);
      parts.add(threads.submit(reader.processor));
    }
    for (Writer writer : writers) parts.add(threads.submit(() -> writer.write(first, end)));
    for (Future<?> part : parts) part.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    double cpu = cpuSeconds() - cpuBefore;
    String verdicts = readers.stream().map(Reader::verdict).collect(Collectors.joining(","));
    return "{\"seconds\":" + seconds + ",\"cpuSeconds\":" + cpu + ",\"verdicts\":[" + verdicts + "]}";
  }

  public static void main(String[] args) throws Exception {
    Lmax side = new Lmax(args[0], args[1]);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    System.out.println("@bench {}");
    int status = 0;
    try {
      for (String line; (line = input.readLine()) != null; ) {
        String[] words = line.split(" ");
        long first = Long.parseLong(words[0]);
        System.out.println("@bench " + side.run(first, first + Long.parseLong(words[1])));
      }
    } catch (Exception error) {
      error.printStackTrace();
      status = 1;
    }
    System.exit(status);
  }
}

// Prints test/interop/compat/jvm.json: what java.util.Random and Commons Math 3.6.1 draw.
//
//   java -cp commons-math3.jar scripts/compat/JvmCases.java > test/interop/compat/jvm.json
//
// A case is one stream. A call is [name, arguments, results], and a long is written as a string.
import java.util.*;
import java.util.function.Supplier;
import java.util.stream.*;
import org.apache.commons.math3.random.BitsStreamGenerator;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.Well19937c;

public class JvmCases {
  static final int[] INT_BOUNDS = {1, 2, 3, 1000, 1 << 16, 1 << 30, (1 << 30) + 1, Integer.MAX_VALUE};
  static final long[] LONG_BOUNDS = {1, 6, 1L << 32, 1000000000000L, 1L << 62, (1L << 62) + 1, Long.MAX_VALUE};
  static final long[] LONG_SEEDS = {0, -1, 42, 1L << 31, (1L << 48) + 5, -1234567890123456789L, Long.MIN_VALUE, Long.MAX_VALUE};
  static final int[] BYTE_COUNTS = {0, 1, 3, 4, 5, 8};

  static final List<String> cases = new ArrayList<>();
  static final List<String> calls = new ArrayList<>();

  static String json(Object value) {
    if (value instanceof Long || value instanceof String) return "\"" + value + "\"";
    if (value instanceof Float single) return String.valueOf(single.doubleValue());
    if (value instanceof int[] ints) return json(Arrays.stream(ints).boxed().toList());
    if (value instanceof byte[] bytes) return json(IntStream.range(0, bytes.length).map(i -> bytes[i] & 255).toArray());
    if (value instanceof List<?> list) return list.stream().map(JvmCases::json).collect(Collectors.joining(",", "[", "]"));
    return String.valueOf(value);
  }

  static void call(String name, int times, Supplier<Object> draw, Object... arguments) {
    calls.add(json(List.of(name, List.of(arguments), Stream.generate(draw).limit(times).toList())));
  }

  static void finish(String module, String source, Object... seed) {
    cases.add(String.format("{\"module\":\"%s\",\"source\":\"%s\",\"seed\":%s,\"calls\":[%s]}",
        module, source, json(List.of(seed)), String.join(",", calls)));
    calls.clear();
  }

  static void java(long seed) {
    Random random = new Random(seed);
    call("nextInt", 2, random::nextInt);
    for (int bound : INT_BOUNDS) call("nextInt", 4, () -> random.nextInt(bound), bound);
    int min = Integer.MIN_VALUE, max = Integer.MAX_VALUE;
    for (int[] r : new int[][] {{5, 6}, {1, 7}, {-8, 8}, {-1, 1 << 30}, {0, max}, {min, 0}, {min, 1}, {min, max}}) {
      call("nextInt", 4, () -> random.nextInt(r[0], r[1]), r[0], r[1]);
    }
    call("nextLong", 4, random::nextLong);
    for (long bound : LONG_BOUNDS) call("nextLong", 3, () -> random.nextLong(bound), bound);
    long least = Long.MIN_VALUE;
    for (long[] r : new long[][] {{-3, 4}, {-8, 8}, {-1, 1L << 62}, {least, 0}, {least, 1}, {least, Long.MAX_VALUE}}) {
      call("nextLong", 3, () -> random.nextLong(r[0], r[1]), r[0], r[1]);
    }
    call("nextBoolean", 4, random::nextBoolean);
    call("nextFloat", 2, random::nextFloat);
    for (int count : BYTE_COUNTS) {
      call("nextBytes", 1, () -> { byte[] bytes = new byte[count]; random.nextBytes(bytes); return bytes; }, count);
    }
    for (int size : new int[] {0, 1, 2, 33}) {
      List<Integer> items = IntStream.range(0, size).boxed().toList();
      call("shuffle", 1, () -> { var copy = new ArrayList<>(items); Collections.shuffle(copy, random); return copy; }, items);
    }
    call("nextGaussianPair", 5, () -> List.of(random.nextGaussian(), random.nextGaussian()));
    call("nextDouble", 2, random::nextDouble);
    finish("java", "Java " + Runtime.version().feature(), seed);
  }

  static void commonsMath(BitsStreamGenerator random, Object seed, boolean everyCall) {
    call("nextInt", 3, random::nextInt);
    if (everyCall) {
      for (int bound : INT_BOUNDS) call("nextInt", 4, () -> random.nextInt(bound), bound);
      call("nextLong", 4, random::nextLong);
      for (long bound : LONG_BOUNDS) call("nextLong", 3, () -> random.nextLong(bound), bound);
      call("nextBoolean", 4, random::nextBoolean);
      call("nextFloat", 2, random::nextFloat);
      for (int count : BYTE_COUNTS) {
        call("nextBytes", 1, () -> { byte[] bytes = new byte[count]; random.nextBytes(bytes); return bytes; }, count);
      }
      call("nextGaussianPair", 5, () -> List.of(random.nextGaussian(), random.nextGaussian()));
    }
    call("nextDouble", 2, random::nextDouble);
    finish("commonsMath", "Commons Math 3.6.1", seed, random instanceof MersenneTwister ? "mt19937" : "well19937c");
  }

  public static void main(String[] args) {
    for (long seed : LONG_SEEDS) java(seed);
    for (int seed : new int[] {0, 1, -1, -42, -(1 << 30) - 1, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      commonsMath(new MersenneTwister(seed), seed, seed == -42);
      commonsMath(new Well19937c(seed), seed, seed == -42);
    }
    for (long seed : LONG_SEEDS) {
      commonsMath(new MersenneTwister(seed), seed, seed == 42);
      commonsMath(new Well19937c(seed), seed, seed == 42);
    }
    int[] longerThanState = IntStream.range(0, 630).map(i -> 300 - i).toArray();
    for (int[] seed : new int[][] {{0}, {42}, {-1, Integer.MIN_VALUE, 7}, longerThanState}) {
      commonsMath(new MersenneTwister(seed), seed, seed.length == 3);
      commonsMath(new Well19937c(seed), seed, seed.length == 3);
    }
    System.out.println("[\n" + String.join(",\n", cases) + "\n]");
  }
}

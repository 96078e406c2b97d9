// Prints streams of mixed calls of java.util.Random, Commons Math 3.6.1's generators and its RandomDataGenerator, one
// stream a line. check-jvm.ts runs it at full size. This writes the small table that the tests replay:
//
//   java -cp commons-math3.jar scripts/compat/JvmMixed.java 4 60 > test/interop/compat/jvm-mixed.jsonl
//
// The arguments are the number of streams for each module, and of calls in a stream. A call is [name, arguments,
// result]. A long is written as { "long": digits }, and the result of a call that threw as null.
import java.util.*;
import java.util.function.Supplier;
import java.util.stream.*;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.random.*;

public class JvmMixed {
  static final SplittableRandom plan = new SplittableRandom(1);
  static final List<String> calls = new ArrayList<>();
  static final int MIN = Integer.MIN_VALUE, MAX = Integer.MAX_VALUE;

  static String json(Object value) {
    if (value instanceof Long) return "{\"long\":\"" + value + "\"}";
    if (value instanceof String) return "\"" + value + "\"";
    if (value instanceof Float single) return json(single.doubleValue());
    if (value instanceof Double real && real.isInfinite()) return real > 0 ? "1e999" : "-1e999";
    if (value instanceof int[] ints) return json(Arrays.stream(ints).boxed().toList());
    if (value instanceof byte[] bytes) return json(IntStream.range(0, bytes.length).map(i -> bytes[i] & 255).toArray());
    if (value instanceof Object[] items) return json(Arrays.asList(items));
    if (value instanceof List<?> list) return list.stream().map(JvmMixed::json).collect(Collectors.joining(",", "[", "]"));
    return String.valueOf(value);
  }

  static void call(String name, Supplier<Object> draw, Object... arguments) {
    Object result = null;
    try {
      result = draw.get();
    } catch (MathIllegalArgumentException | MathIllegalStateException solverFailed) {}
    calls.add(json(Arrays.asList(name, arguments, result)));
  }

  @SafeVarargs
  static <T> T oneOf(T... values) { return values[plan.nextInt(values.length)]; }

  /** One of `edges` a third of the time, and else log-uniform from `low` to `high`. */
  static double real(double low, double high, Double... edges) {
    return plan.nextInt(3) == 0 ? oneOf(edges) : low * StrictMath.pow(high / low, plan.nextDouble());
  }

  static int count(int high, Double... edges) { return (int) real(1, high, edges); }
  static int anyInt() { return oneOf(0, 1, -1, MIN, MAX, plan.nextInt(), plan.nextInt() >> plan.nextInt(32)); }
  static long anyLong() {
    return oneOf((long) anyInt(), Long.MIN_VALUE, Long.MAX_VALUE, plan.nextLong(), plan.nextLong() >> plan.nextInt(64));
  }
  static double anyDouble() { return oneOf(1, -1) * real(1e-6, 1e6, 0.0, 1.0, 2.0, 5e-324, 1e-310, 8e307); }
  static double shape() { return real(0.05, 200, 0.001, 0.3, 0.1 + 0.2, 0.5, 1.0, Math.nextUp(1.0), 2.0, 1e6); }
  static double df() { return real(0.5, 300, 0.2, 1.0, 2.0, 4.0, 1e4); }
  static double scale() { return real(1e-3, 1e3, 1.0, 1e-200, 1e200); }

  static void java(Random r) {
    int bound = count(MAX, 1.0, 1024.0, 1073741825.0);
    double a = anyDouble(), b = oneOf(anyDouble(), Math.nextUp(a), Math.nextUp(Math.nextUp(a)));
    double low = Math.min(a, b), high = a == b ? Math.nextUp(a) : Math.max(a, b), top = Math.max(Math.abs(a), 5e-324);
    switch (plan.nextInt(10)) {
      case 0 -> call("java.nextInt", () -> r.nextInt(bound), bound);
      case 1 -> call("java.nextLong", r::nextLong);
      case 2 -> call("java.nextBoolean", r::nextBoolean);
      case 3 -> call("java.nextDouble", () -> r.nextDouble(top), top);
      case 4, 5 -> call("java.nextDouble", () -> r.nextDouble(low, high), low, high);
      default -> call("java.nextGaussian", r::nextGaussian);
    }
  }

  static void commonsMath(BitsStreamGenerator r) {
    int bound = count(MAX, 1.0, 1024.0, 1073741825.0), length = plan.nextInt(10);
    switch (plan.nextInt(8)) {
      case 0 -> call("commonsMath.nextInt", () -> r.nextInt(bound), bound);
      case 1 -> call("commonsMath.nextLong", r::nextLong);
      case 2 -> call("commonsMath.nextDouble", r::nextDouble);
      case 3 -> call("commonsMath.nextBytes", () -> { byte[] bytes = new byte[length]; r.nextBytes(bytes); return bytes; }, length);
      default -> call("commonsMath.nextGaussian", r::nextGaussian);
    }
  }

  static void randomData(RandomDataGenerator r) {
    int i = anyInt(), j = anyInt(), n = 1 + plan.nextInt(17), k = 1 + plan.nextInt(n);
    long l = anyLong(), m = oneOf(anyLong(), l + 1, l + MAX - 2, l + MAX - 1, l + MAX);
    double a = shape(), b = shape(), s = scale(), df1 = df(), df2 = df(), x = anyDouble(), y = anyDouble();
    double p = real(1e-4, 1, 0.0, 0.5, 1.0, 0.999), mean = real(0.01, 5e3, 1e-5, 39.99, 40.0, 40.5, 1e5);
    int trials = count(100000, 0.0, 1.0, 1e7), population = count(3000, 1.0, 2.0);
    int successes = plan.nextInt(population + 1), size = plan.nextInt(population + 1), ranks = count(MAX, 1.0, 2.0, (double) MAX);
    boolean inclusive = plan.nextBoolean();
    List<Integer> items = IntStream.range(0, n).map(index -> 7 * index).boxed().toList();
    switch (plan.nextInt(21)) {
      case 0 -> call("randomData.nextHexString", () -> r.nextHexString(n), n);
      case 1 -> call("randomData.nextInt", () -> r.nextInt(Math.min(i, j), Math.max(i, j)), Math.min(i, j), Math.max(i, j));
      case 2 -> { if (l != m) call("randomData.nextLong", () -> r.nextLong(Math.min(l, m), Math.max(l, m)), Math.min(l, m), Math.max(l, m)); }
      case 3 -> { if (x < y) call("randomData.nextUniform", () -> r.nextUniform(x, y, inclusive), x, y, inclusive); }
      case 4 -> call("randomData.nextUniform", () -> r.nextUniform(-a, s), -a, s);
      case 5 -> call("randomData.nextPermutation", () -> r.nextPermutation(n, k), n, k);
      case 6 -> call("randomData.nextSample", () -> r.nextSample(items, k), items, k);
      case 7 -> call("randomData.nextGaussian", () -> r.nextGaussian(x, s), x, s);
      case 8 -> call("randomData.nextExponential", () -> r.nextExponential(s), s);
      case 9 -> call("randomData.nextGamma", () -> r.nextGamma(a, s), a, s);
      case 10 -> call("randomData.nextBeta", () -> r.nextBeta(a, b), a, b);
      case 11 -> call("randomData.nextCauchy", () -> r.nextCauchy(x, s), x, s);
      case 12 -> call("randomData.nextWeibull", () -> r.nextWeibull(a, s), a, s);
      case 13 -> call("randomData.nextChiSquare", () -> r.nextChiSquare(df1), df1);
      case 14 -> call("randomData.nextF", () -> r.nextF(df1, df2), df1, df2);
      case 15 -> call("randomData.nextT", () -> r.nextT(df1), df1);
      case 16 -> call("randomData.nextBinomial", () -> r.nextBinomial(trials, p), trials, p);
      case 17 -> call("randomData.nextHypergeometric", () -> r.nextHypergeometric(population, successes, size), population, successes, size);
      case 18 -> call("randomData.nextPascal", () -> r.nextPascal(n, p), n, p);
      case 19 -> call("randomData.nextPoisson", () -> (int) r.nextPoisson(mean), mean);
      default -> call("randomData.nextZipf", () -> r.nextZipf(ranks, a), ranks, a);
    }
  }

  /** Prints a stream. Its last call shows whether a replay is still in step. */
  static void stream(String module, int length, Runnable next, Supplier<Object> word, Object... seed) {
    while (calls.size() < length) next.run();
    call(module + ".nextInt", word);
    System.out.println(json(List.of(module, seed)).replaceFirst("]$", ",[" + String.join(",", calls) + "]]"));
    calls.clear();
  }

  public static void main(String[] args) {
    int streams = Integer.parseInt(args[0]), length = Integer.parseInt(args[1]);
    for (int i = 0; i < streams; i++) {
      long seed = anyLong();
      Random plain = new Random(seed);
      stream("java", length, () -> java(plain), plain::nextInt, seed);
      for (boolean isData : new boolean[] {false, true}) {
        BitsStreamGenerator bits = i % 2 == 0 ? new Well19937c(seed) : new MersenneTwister(seed);
        RandomDataGenerator data = new RandomDataGenerator(bits);
        Runnable next = isData ? () -> randomData(data) : () -> commonsMath(bits);
        stream("commonsMath", isData ? 2 * length : length, next, bits::nextInt, seed, i % 2 == 0 ? "well19937c" : "mt19937");
      }
    }
  }
}

import java.util.Arrays;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.EmpiricalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Prints what Commons Math 3.6.1 makes of some data sets, as JSON. NaN and exceptions are written as strings.
 *
 * java -cp commons-math3.jar scripts/dist/commons-math/EmpiricalTable.java > test/dist/empirical/commons-math.json
 */
public class EmpiricalTable {
  static final int DRAWS = 200_000;

  public static void main(String[] args) {
    Random random = new Random(1);
    StringJoiner sets = new StringJoiner(",\n", "{\n", "\n}");
    sets.add(table("normal", 10, generate(500, () -> 50 + 8 * random.nextGaussian())));
    sets.add(table("exponential", 1000, generate(3000, () -> -100 * StrictMath.log(random.nextDouble()))));
    sets.add(table("two humps", 25, generate(400, () -> (random.nextBoolean() ? -20 : 30) + 3 * random.nextGaussian())));
    sets.add(table("one bin", 1, new double[] {1, 2, 3, 4, 10}));
    sets.add(table("constant bins", 2, new double[] {0, 0, 1, 1}));
    sets.add(table("on the bounds", 10, new double[] {0, 0.1, 0.2, 0.1 * 3, 0.4, 0.5, 0.1 * 6, 0.1 * 7, 0.8, 0.9, 1}));
    System.out.println(sets);
  }

  static double[] generate(int count, DoubleSupplier next) {
    double[] data = new double[count];
    Arrays.setAll(data, i -> Math.round(next.getAsDouble() * 1000) / 1000.0);
    return data;
  }

  static String table(String name, int bins, double[] data) {
    EmpiricalDistribution d = new EmpiricalDistribution(bins, new Well19937c(1));
    d.load(data);
    double min = d.getSupportLowerBound();
    double max = d.getSupportUpperBound();
    double[] uppers = d.getUpperBounds();
    double[] cumulative = d.getGeneratorUpperBounds();
    StringJoiner filled = new StringJoiner(",", "[", "]");
    double first = 0;
    double second = 0;
    for (int i = 0; i < bins; i++) {
      SummaryStatistics s = d.getBinStats().get(i);
      if (s.getN() == 0) continue;
      filled.add(list(i, s.getN(), s.getMean(), s.getStandardDeviation(), uppers[i], cumulative[i]));
      double[] moments = restrictedMoments(s, i == 0 ? min : uppers[i - 1], uppers[i]);
      first += moments[0] * s.getN() / data.length;
      second += (moments[1] + moments[0] * moments[0]) * s.getN() / data.length;
    }
    StringJoiner points = new StringJoiner(",", "[", "]");
    StringJoiner quantiles = new StringJoiner(",", "[", "]");
    for (int i = 0; i < 100; i++) {
      double p = (i + 0.377) / 100;
      double x = min + (max - min) * p;
      points.add("[" + x + "," + attempt(d::cumulativeProbability, x) + "," + attempt(d::density, x) + "]");
      quantiles.add("[" + p + "," + attempt(d::inverseCumulativeProbability, p) + "]");
    }
    return "\"" + name + "\": {\"bins\":" + bins + ",\n\"data\":" + list(data)
        + ",\n\"stats\":" + list(d.getSampleStats().getN(), min, max, d.getNumericalMean(), d.getNumericalVariance())
        + ",\n\"modelMoments\":" + list(first, second - first * first)
        + ",\n\"filled\":" + filled + ",\n\"points\":" + points + ",\n\"quantiles\":" + quantiles
        + ",\n\"draws\":" + DRAWS + ",\"outside\":{\"getNextValue\":" + outside(d::getNextValue, min, max)
        + ",\"sample\":" + outside(d::sample, min, max) + "}}";
  }

  /** The textbook mean and variance of a truncated normal. Commons Math has no method for them. */
  static double[] restrictedMoments(SummaryStatistics s, double lower, double upper) {
    double sd = s.getStandardDeviation();
    if (sd == 0) return new double[] {s.getMean(), 0};
    NormalDistribution z = new NormalDistribution(null, 0, 1);
    double a = (lower - s.getMean()) / sd;
    double b = (upper - s.getMean()) / sd;
    double mass = z.probability(a, b);
    double shift = (z.density(a) - z.density(b)) / mass;
    double spread = 1 + (a * z.density(a) - b * z.density(b)) / mass - shift * shift;
    return new double[] {s.getMean() + sd * shift, sd * sd * spread};
  }

  static int outside(DoubleSupplier draw, double min, double max) {
    int count = 0;
    for (int i = 0; i < DRAWS; i++) {
      double x = draw.getAsDouble();
      if (!(x >= min && x <= max)) count++;
    }
    return count;
  }

  static String attempt(DoubleUnaryOperator f, double x) {
    try {
      return number(f.applyAsDouble(x));
    } catch (RuntimeException e) {
      return "\"" + e.getClass().getSimpleName() + "\"";
    }
  }

  static String number(double x) {
    return Double.isFinite(x) ? Double.toString(x).replaceAll("\\.0$", "") : "\"" + x + "\"";
  }

  static String list(double... values) {
    StringJoiner list = new StringJoiner(",", "[", "]");
    for (double x : values) list.add(number(x));
    return list.toString();
  }
}

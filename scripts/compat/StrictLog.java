// Prints pairs of x and StrictMath.log(x), on both sides of each place where fdlibm changes its method.
//
//   java scripts/compat/StrictLog.java > test/interop/compat/strict-log.json
import java.util.*;

public class StrictLog {
  public static void main(String[] args) {
    Random random = new Random(1);
    List<List<Double>> pairs = new ArrayList<>();
    for (long exponent : new long[] {1023, 1022, 1021, 919}) {
      for (long edge : new long[] {0, 1, 0x6147a, 0x6a09c, 0x6b852, 0xffffe}) {
        long bits = exponent << 52 | edge << 32;
        for (long step : new long[] {-1, 0, random.nextInt(), random.nextInt(), random.nextInt()}) {
          double x = Double.longBitsToDouble(bits + step);
          pairs.add(List.of(x, StrictMath.log(x)));
        }
      }
    }
    System.out.println(pairs);
  }
}

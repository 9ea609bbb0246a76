package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.Waves;

/** One motion, written as each source of records writes it. */
final class Samplers {
  static final double STEP = 0.01;
  static final int COUNT = 1000;

  private Samplers() {}

  /** In gal, about zero. */
  static double[] gal(long seed) {
    return SampleMath.aboutMean(Waves.of(9.99, STEP, Waves.quake(seed, 4, 2)).times(100).samples());
  }

  static String wrapped(double[] values, String field, int perLine) {
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                String.format(Locale.ROOT, field, values[i])
                    + (i % perLine == perLine - 1 || i == values.length - 1 ? "\n" : ""))
        .collect(Collectors.joining());
  }

  static String rows(String row, double[]... columns) {
    return IntStream.range(0, columns[0].length)
        .mapToObj(
            i ->
                String.format(
                    Locale.ROOT,
                    row + "\n",
                    Arrays.stream(columns).map(column -> column[i]).toArray()))
        .collect(Collectors.joining());
  }

  static double[] times() {
    return SampleMath.of(COUNT, i -> i * STEP);
  }

  /** With an offset of 79 gal. */
  static String knet(String station, String direction, double[] gal) {
    return String.format(
            Locale.ROOT,
            """
            Origin Time       2020/01/02 03:04:00
            Lat.              35.000
            Long.             135.000
            Depth. (km)       10
            Mag.              6.0
            Station Code      %s
            Station Lat.      35.1000
            Station Long.     135.1000
            Station Height(m) 12
            Record Time       2020/01/02 03:04:15
            Sampling Freq(Hz) 100Hz
            Duration Time(s)  10
            Dir.              %s
            Scale Factor      7845(gal)/8223790
            Max. Acc. (gal)   %.3f
            Last Correction   2020/01/02 03:04:00
            Memo.
            """,
            station,
            direction,
            SampleMath.peak(gal))
        + wrapped(SampleMath.of(gal.length, i -> (gal[i] + 79) * 8223790 / 7845), "%8.0f ", 8);
  }

  static String smc(String kind, String component, double[] values) {
    double[] whole = SampleMath.of(48, i -> i == 15 ? 2 : i == 16 ? values.length : -32768);
    return kind
        + "\n*\n1234\n     2020  01  02    0304 SOMEWHERE\n*\nstation = Hall   component= "
        + component
        + "\n*\n*\n*\n*\n*\n"
        + wrapped(whole, "%10.0f", 8)
        + wrapped(SampleMath.of(50, i -> i == 1 ? 100 : 1.7e38), "%15.7E", 5)
        + "|\n| 2 lines of comment\n"
        + wrapped(
                SampleMath.of(values.length, i -> Math.abs(values[i]) < 1e-9 ? 0 : values[i]),
                "%11.4E",
                8)
            .replaceAll("E([-+])0", "E$1");
  }

  static String peer(String quantity, double[] values) {
    return "PEER NGA STRONG MOTION DATABASE RECORD\nSomewhere, 1/2/2020, Hall, 0\n"
        + quantity
        + "\nNPTS=   1000, DT=   .0100 SEC,\n"
        + wrapped(values, "%15.7E", 5);
  }

  static String jma(double[] north, double[] east, double[] up) {
    return """
        SITE CODE= 123試験町　　　　　　,35.0,135.0, 10,6.0,43832.1,  3.00,  5.00
         LAT.=   35.1000
         LON.=  135.1000
         SAMPLING RATE= 100Hz
         UNIT  = gal(cm/s/s)
        INITIAL TIME = 2020 01 02 03 04 10
         NS,EW,UD
        """
        + rows("%.3f,%.3f,%.3f", north, east, up);
  }
}

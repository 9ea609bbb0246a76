package org.kigumi.lab;

import java.math.BigDecimal;
import java.math.MathContext;

/** A unit in which numbers are typed and shown. */
public enum DisplayUnit {
  PLAIN("", "", 1),
  PERCENT("%", "_percent", 0.01),
  MILLIMETRE("mm", "_mm", 1e-3),
  RADIAN("rad", "_rad", 1),
  MILLIRADIAN("1/1000 rad", "_mrad", 1e-3),
  DEGREE("°", "_deg", Math.PI / 180),
  SECOND("s", "_s", 1),
  KILONEWTON("kN", "_kn", 1e3),
  KILONEWTON_METRE("kN·m", "_knm", 1e3),
  KILONEWTON_PER_MILLIMETRE("kN/mm", "_kn_mm", 1e6),
  KILONEWTON_PER_RADIAN("kN/rad", "_kn_rad", 1e3),
  KILONEWTON_METRE_PER_RADIAN("kN·m/rad", "_knm_rad", 1e3),
  KILONEWTON_RADIAN("kN·rad", "_knrad", 1e3),
  JOULE("J", "_j", 1),
  MEGAPASCAL("N/mm²", "_n_mm2", 1e6),
  GIGAPASCAL("kN/mm²", "_kn_mm2", 1e9);

  private static final MathContext SHOWN = new MathContext(4);

  private final String symbol;

  /** Ends a name in JSON. */
  final String suffix;

  final double inSi;

  DisplayUnit(String symbol, String suffix, double inSi) {
    this.symbol = symbol;
    this.suffix = suffix;
    this.inSi = inSi;
  }

  public String symbol() {
    return symbol;
  }

  /** To four digits, and a dash for no number. */
  String digits(double si) {
    double value = Math.abs(si / inSi) < 1e-9 ? 0 : si / inSi;
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros().toPlainString()
        : "–";
  }

  String text(double si) {
    return (digits(si) + " " + symbol).strip();
  }

  String after(String title) {
    return symbol.isEmpty() ? title : title + ", " + symbol;
  }

  NamedValue of(String key, double si) {
    return new NamedValue(key, this, si);
  }
}

package org.nuleak.core.internal.text;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.Constants;
import org.nuleak.core.Units;

/**
 * A unit as written in a header, reduced with c = k_B = 1 to a multiple of g^mass cm^length. So
 * kelvin convert to MeV, and MeV/fm³ to g/cm³ and to dyn/cm². A unit made of eV or fm may also have
 * ħ = 1, as in fm⁻⁴ and MeV⁴.
 */
record Unit(double size, int mass, int length) {
  private static final double C = Constants.SPEED_OF_LIGHT_CM_S;
  private static final double ERG = 1 / (C * C);
  private static final double MEV = Constants.ERG_PER_MEV * ERG;
  private static final double KELVIN = Constants.ERG_PER_KELVIN * ERG;

  /** ħ/c, in g cm. */
  private static final Unit PLANCK = new Unit(Constants.HBAR_C_MEV_FM * MEV * 1e-13, 1, 1);

  private static final Pattern NATURAL = Pattern.compile("(?i)ev|fm");
  private static final Unit ONE = new Unit(1, 0, 0);
  private static final int LONGEST = 80;

  private static final Map<String, Unit> SYMBOLS =
      Map.ofEntries(
          entry("g", new Unit(1, 1, 0)),
          entry("kg", new Unit(1e3, 1, 0)),
          entry("msun", new Unit(Constants.SOLAR_MASS_G, 1, 0)),
          entry("ev", new Unit(1e-6 * MEV, 1, 0)),
          entry("kev", new Unit(1e-3 * MEV, 1, 0)),
          entry("mev", new Unit(MEV, 1, 0)),
          entry("gev", new Unit(1e3 * MEV, 1, 0)),
          entry("erg", new Unit(ERG, 1, 0)),
          entry("j", new Unit(1e7 * ERG, 1, 0)),
          entry("k", new Unit(KELVIN, 1, 0)),
          entry("kelvin", new Unit(KELVIN, 1, 0)),
          entry("gk", new Unit(1e9 * KELVIN, 1, 0)),
          entry("fm", new Unit(1e-13, 0, 1)),
          entry("cm", new Unit(1, 0, 1)),
          entry("cc", new Unit(1, 0, 3)),
          entry("ccm", new Unit(1, 0, 3)),
          entry("m", new Unit(1e2, 0, 1)),
          entry("km", new Unit(1e5, 0, 1)),
          entry("s", new Unit(C, 0, 1)),
          entry("dyn", new Unit(ERG, 1, -1)),
          entry("dyne", new Unit(ERG, 1, -1)),
          entry("dynes", new Unit(ERG, 1, -1)),
          entry("n", new Unit(1e5 * ERG, 1, -1)),
          entry("pa", new Unit(10 * ERG, 1, -3)),
          entry("%", new Unit(0.01, 0, 0)),
          entry("c", ONE),
          entry("kb", ONE),
          entry("#", ONE),
          entry("baryon", ONE),
          entry("nucleon", ONE),
          entry("dimensionless", ONE));

  private static final Pattern SCALE =
      Pattern.compile("(?:10\\^([+-]?\\d+)|(\\d+(?:\\.\\d+)?(?:e[+-]?\\d+)?))");
  private static final Pattern FACTOR =
      Pattern.compile("[\\h*·.]*([/(]|\\)|([a-z%#]+)(?:\\^?([+-]?\\d))?)\\h*");

  /**
   * The factor that turns a value in the written unit into one in the wanted unit. Empty if the
   * written unit is unknown or measures something else.
   */
  static OptionalDouble factor(String written, String wanted) {
    Unit to = parse(wanted);
    if (to == null) {
      throw new IllegalArgumentException("unknown unit " + wanted);
    }
    Unit from = to.mass == 1 && to.length == -3 ? parseDensity(written) : parse(written);
    if (from != null && from.mass != to.mass && NATURAL.matcher(written).find()) {
      from = from.times(PLANCK, to.mass - from.mass);
    }
    if (from == null || from.mass != to.mass || from.length != to.length) {
      return OptionalDouble.empty();
    }
    double factor = from.size / to.size;
    if (!(factor > 0 && Double.isFinite(factor))) {
      return OptionalDouble.empty();
    }
    // Two spellings of one unit must give the same bits.
    return OptionalDouble.of(Math.abs(factor - 1) < 1e-14 ? 1 : factor);
  }

  /** A density or pressure may also be in code units, or in 1/length² with G = c = 1. */
  private static @Nullable Unit parseDensity(String written) {
    if (written.strip().matches("(?i)code(.units)?")) {
      return new Unit(Units.DENSITY_G_CM3, 1, -3);
    }
    Unit unit = parse(written);
    if (unit != null && unit.mass == 0 && unit.length == -2) {
      return new Unit(unit.size * C * C / Constants.GRAVITATIONAL_CONSTANT_CGS, 1, -3);
    }
    return unit;
  }

  private static @Nullable Unit parse(String written) {
    if (written.length() > LONGEST || written.contains("meV")) {
      return null;
    }
    String text = plainSpelling(written);
    if (text.equals("-")) {
      return ONE;
    }
    Unit unit = ONE;
    int at = 0;
    Matcher scale = SCALE.matcher(text);
    if (scale.lookingAt()) {
      String number = scale.group(1) != null ? "1e" + scale.group(1) : scale.group(2);
      unit = new Unit(Double.parseDouble(number), 0, 0);
      at = scale.end();
    }
    // Everything after a slash is in the denominator, as in erg/g/s and MeV/(s baryon).
    int sign = 1;
    Matcher factor = FACTOR.matcher(text);
    for (; at < text.length(); at = factor.end()) {
      if (!factor.region(at, text.length()).lookingAt()) {
        return null;
      }
      if (factor.group(2) == null) {
        sign = factor.group(1).equals("/") ? -1 : sign;
        continue;
      }
      Unit symbol = SYMBOLS.get(factor.group(2));
      if (symbol == null) {
        return null;
      }
      int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      unit = unit.times(symbol, sign * power);
    }
    return unit;
  }

  private static String plainSpelling(String written) {
    StringBuilder text = new StringBuilder();
    boolean raised = false;
    for (char c : written.strip().toLowerCase(Locale.ROOT).toCharArray()) {
      int superscript = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(c);
      if (superscript >= 0) {
        text.append(raised ? "" : "^").append("0123456789-".charAt(superscript));
      } else if ("{}$".indexOf(c) < 0) {
        text.append(c == '−' ? '-' : c);
      }
      raised = superscript >= 0;
    }
    return text.toString()
        .replace("**", "^")
        .replace("k_b", "kb")
        .replace("m_sun", "msun")
        .replace(" per ", "/")
        .replaceAll("\\^\\(([+-]?\\d+)\\)", "^$1");
  }

  private Unit times(Unit other, int power) {
    return new Unit(
        size * StrictMath.pow(other.size, power),
        mass + other.mass * power,
        length + other.length * power);
  }
}

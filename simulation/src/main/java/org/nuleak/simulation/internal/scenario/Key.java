package org.nuleak.simulation.internal.scenario;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.internal.text.Numbers;

/** One setting of a scenario: its dotted name, the values that it takes, and its default. */
public final class Key<T> {
  private static final Set<String> YES = Set.of("true", "yes", "on");
  private static final Set<String> NO = Set.of("false", "no", "off");

  /** "1,500" is one and a half in some countries and fifteen hundred in others. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private final String name;
  private final Class<T> type;
  private final String allowed;
  private final Function<String, Optional<T>> parser;
  private final @Nullable T fallback;

  private Key(
      String name,
      Class<T> type,
      String allowed,
      Function<String, Optional<T>> parser,
      @Nullable T fallback) {
    this.name = name;
    this.type = type;
    this.allowed = allowed;
    this.parser = parser;
    this.fallback = fallback;
  }

  static Key<String> text(String name) {
    return new Key<>(name, String.class, "text", Optional::of, null);
  }

  static Key<Boolean> flag(String name) {
    return new Key<>(
        name,
        Boolean.class,
        "true or false",
        text ->
            Optional.of(text.toLowerCase(Locale.ROOT))
                .filter(word -> YES.contains(word) || NO.contains(word))
                .map(YES::contains),
        null);
  }

  static Key<Double> number(String name, double least, double most) {
    return new Key<>(
        name,
        Double.class,
        "a number from " + format(least) + " to " + format(most),
        text -> parseNumber(text).filter(value -> value >= least && value <= most),
        null);
  }

  static Key<Integer> whole(String name, int least, int most) {
    return new Key<>(
        name,
        Integer.class,
        "a whole number from " + least + " to " + most,
        text ->
            parseNumber(text)
                .filter(value -> value >= least && value <= most && value == Math.rint(value))
                .map(Double::intValue),
        null);
  }

  static <E extends Enum<E>> Key<E> choice(String name, Class<E> choices) {
    E[] all = choices.getEnumConstants();
    return new Key<>(
        name,
        choices,
        "one of " + Arrays.stream(all).map(Key::format).collect(Collectors.joining(", ")),
        text -> Arrays.stream(all).filter(each -> format(each).equalsIgnoreCase(text)).findFirst(),
        null);
  }

  Key<T> byDefault(T value) {
    return new Key<>(name, type, allowed, parser, value);
  }

  public String name() {
    return name;
  }

  /** Says in words which values are taken. */
  public String allowed() {
    return allowed;
  }

  /** The value when none is given; empty if the key is required or depends on the star. */
  public Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  Optional<T> parse(String text) {
    return parser.apply(text);
  }

  T cast(Object value) {
    return type.cast(value);
  }

  /** Writes a value as a user would type it; a number reads back to the same bits. */
  public static String format(Object value) {
    if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof Double number) {
      BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
      double size = Math.abs(number);
      return size >= 1e6 || (size > 0 && size < 1e-4)
          ? number.toString().replace("E-", "e-").replace("E", "e+")
          : digits.toPlainString();
    }
    return value.toString();
  }

  private static Optional<Double> parseNumber(String text) {
    return AMBIGUOUS.matcher(text).matches()
        ? Optional.empty()
        : Numbers.parse(text).stream().boxed().findFirst();
  }

  @Override
  public String toString() {
    return name;
  }
}

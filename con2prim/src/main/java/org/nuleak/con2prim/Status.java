package org.nuleak.con2prim;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nuleak.con2prim.internal.recovery.StatusCodes;
import org.nuleak.core.InputException;

/**
 * The outcome of one recovery: what was wrong, and whether it was corrected. There is one instance
 * for each outcome, so getting one allocates nothing. Immutable and thread-safe.
 *
 * <p>After a failure the conserved variables are untouched, and the primitive ones hold the valid
 * state that the corrections would have given.
 */
public final class Status {
  private static final Status[] ALL =
      IntStream.range(0, 2 * StatusCodes.FAILED).mapToObj(Status::new).toArray(Status[]::new);

  /** The state was valid as it came. Its code is 0. */
  public static final Status VALID = ALL[0];

  private final int code;

  private Status(int code) {
    this.code = code;
  }

  /** Returns the status with this {@link #code()}. */
  public static Status of(int code) {
    if (code < 0 || code >= ALL.length) {
      throw new InputException(code + " is no status code; they run from 0 to " + (ALL.length - 1));
    }
    return ALL[code];
  }

  /** Returns the number that stands for this status in arrays. It is not meant for files. */
  public int code() {
    return code;
  }

  /** Returns whether the error policy refused a correction. */
  public boolean failed() {
    return code >= StatusCodes.FAILED;
  }

  /** Returns whether the state was corrected, and the conserved variables rewritten. */
  public boolean corrected() {
    return code != 0 && !failed();
  }

  /** Returns whether the condition was corrected or, in a failure, refused. */
  public boolean has(Condition condition) {
    return (code & condition.bit()) != 0;
  }

  /** Returns a new set of the conditions that were corrected or, in a failure, refused. */
  public Set<Condition> conditions() {
    return Arrays.stream(Condition.values())
        .filter(this::has)
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Condition.class)));
  }

  /** Returns the causes and corrections in words. */
  @Override
  public String toString() {
    if (code == 0) {
      return "valid";
    }
    return conditions().stream()
        .map(c -> failed() ? c.cause() : c.cause() + " (" + c.correction() + ")")
        .collect(Collectors.joining("; ", failed() ? "failed: " : "corrected: ", ""));
  }
}

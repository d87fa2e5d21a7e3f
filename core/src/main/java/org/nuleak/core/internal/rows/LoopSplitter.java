package org.nuleak.core.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;

/**
 * Cuts a list of instructions into loops that Java can compile. Its first compiler gives up on a
 * long one, which can then stay unoptimised for good, at a fiftieth of the speed. A value that
 * crosses a cut passes through a row, and inputs are read again.
 */
final class LoopSplitter {
  /**
   * The greatest {@link Operation#size} of a loop, give or take its last instruction. Java 17 fails
   * from about 240.
   */
  static final int LONGEST = 210;

  private final List<Instruction> whole;
  private final IntSupplier newRow;
  private final Set<GridArray> overwritten = new HashSet<>();
  private final Set<GridArray> alreadyOverwritten = new HashSet<>();
  private final int[] lastUse;

  /** The row that holds each value of an earlier loop. */
  private final Map<Integer, Integer> rows = new HashMap<>();

  private final Map<Integer, Integer> inThisLoop = new LinkedHashMap<>();
  private final List<List<Instruction>> loops = new ArrayList<>();
  private List<Instruction> loop = new ArrayList<>();

  private LoopSplitter(List<Instruction> whole, IntSupplier newRow) {
    this.whole = whole;
    this.newRow = newRow;
    lastUse = new int[whole.size()];
    for (int n = 0; n < whole.size(); n++) {
      for (int operand : whole.get(n).operands()) {
        lastUse[operand] = n;
      }
      if (whole.get(n).operation().isOutput()
          && whole.get(n).subject() instanceof GridArray.Place to) {
        overwritten.add(to.array());
      }
    }
  }

  /** {@code newRow} numbers the rows that carry values from loop to loop. */
  static List<List<Instruction>> split(List<Instruction> whole, IntSupplier newRow) {
    return new LoopSplitter(whole, newRow).split();
  }

  private List<List<Instruction>> split() {
    int total = size(whole);
    int parts = (total + LONGEST - 1) / LONGEST;
    int length = parts == 1 ? Integer.MAX_VALUE : Math.min(LONGEST, total * 5 / 4 / parts);
    for (int n = 0; n < whole.size(); n++) {
      Instruction instruction = whole.get(n);
      if (!canBeRepeated(instruction)) {
        if (size(loop) + carriedPast(n).size() * Operation.WRITE_ROW.size() >= length) {
          cutBefore(n);
        }
        requireLoadBeforeStore(instruction);
        List<Integer> operands = instruction.operands().stream().map(this::fetch).toList();
        append(n, new Instruction(instruction.operation(), operands, instruction.subject()));
      }
    }
    cutBefore(whole.size());
    return loops;
  }

  private boolean canBeRepeated(Instruction instruction) {
    return instruction.operation().isInput()
        && !(instruction.subject() instanceof GridArray.Place from
            && overwritten.contains(from.array()));
  }

  private void requireLoadBeforeStore(Instruction instruction) {
    if (instruction.subject() instanceof GridArray.Place place) {
      if (instruction.operation().isOutput()) {
        alreadyOverwritten.add(place.array());
      } else if (alreadyOverwritten.contains(place.array())
          || !place.offset().equals(Offset.NONE)) {
        throw new IllegalStateException("A loop reads values that it may have overwritten.");
      }
    }
  }

  /** Returns where this loop has the value of an instruction, reading it in if need be. */
  private int fetch(int position) {
    Integer here = inThisLoop.get(position);
    if (here != null) {
      return here;
    }
    Integer row = rows.get(position);
    return append(
        position,
        row == null ? whole.get(position) : new Instruction(Operation.READ_ROW, List.of(), row));
  }

  private int append(int position, Instruction instruction) {
    inThisLoop.put(position, loop.size());
    loop.add(instruction);
    return loop.size() - 1;
  }

  private static int size(List<Instruction> instructions) {
    return instructions.stream().mapToInt(step -> step.operation().size()).sum();
  }

  /** Returns the values of this loop that would need a row if it ended before an instruction. */
  private Map<Integer, Integer> carriedPast(int next) {
    Map<Integer, Integer> carried = new LinkedHashMap<>(inThisLoop);
    carried
        .keySet()
        .removeIf(
            position ->
                lastUse[position] < next
                    || canBeRepeated(whole.get(position))
                    || rows.containsKey(position));
    return carried;
  }

  private void cutBefore(int next) {
    for (Map.Entry<Integer, Integer> value : carriedPast(next).entrySet()) {
      int row = newRow.getAsInt();
      rows.put(value.getKey(), row);
      loop.add(new Instruction(Operation.WRITE_ROW, List.of(value.getValue()), row));
    }
    loops.add(loop);
    loop = new ArrayList<>();
    inThisLoop.clear();
  }
}

package org.nuleak.eos.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.Numbers;
import org.nuleak.core.internal.text.TextFile;
import org.nuleak.eos.Quantity;

/**
 * Reads a CompOSE table as it is downloaded: eos.thermo with the grids eos.nb, eos.t and eos.yq,
 * and eos.compo if it is there. A cold table may lack the last three.
 */
final class ComposeAsciiReader {
  /** The endings of the files that are read. */
  static final List<String> PARTS = List.of("t", "nb", "yq", "thermo", "compo");

  private static final Pattern MEMBER = Pattern.compile("(.*\\.)(?:thermo|nb|t|yq|compo)(\\.ns)?");
  private static final int INDICES = 3;
  private static final int QUANTITIES = 7;

  /** Eleven numbers and their separators. */
  private static final int SHORTEST_ROW_BYTES = 21;

  private static final int ROWS_PER_UPDATE = 1 << 14;

  private final Path thermo;
  private final Progress progress;
  private final Grid temperatures;
  private final Grid baryons;
  private final Grid fractions;
  private final int nodes;

  /** The values of a parameter, and the index that the rows give to the first. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Grid(String symbol, long firstIndex, double[] values) {
    int offset(double index, Lines lines) {
      double offset = index - firstIndex;
      if (!(offset >= 0 && offset < values.length && offset == Math.rint(offset))) {
        throw lines.error(
            ("the index of " + symbol + " is " + index + ", but eos." + symbol + " gives only ")
                + (firstIndex + " to " + (firstIndex + values.length - 1)));
      }
      return (int) offset;
    }
  }

  private ComposeAsciiReader(Path thermo, Progress progress) {
    this.thermo = thermo;
    this.progress = progress;
    double[] firstRow;
    try (Lines lines = TextFile.stream(thermo)) {
      constants(lines);
      firstRow = NumberLines.next(lines).orElseThrow(() -> lines.error("no rows follow"));
      requireLength(firstRow, INDICES, lines);
    }
    baryons = readGrid("nb");
    temperatures = Files.exists(member("t")) ? readGrid("t") : single("t", firstRow[0]);
    fractions = Files.exists(member("yq")) ? readGrid("yq") : single("yq", firstRow[2]);
    nodes =
        Sizes.nodes(
            thermo.toString(),
            baryons.values.length,
            temperatures.values.length,
            fractions.values.length);
    if ((long) nodes * SHORTEST_ROW_BYTES > thermo.toFile().length()) {
      throw new InputException(
          thermo + ": the file is truncated: it is too short for the grids' " + nodes + " nodes");
    }
    Sizes.requireMemory(thermo.toString(), nodes, Files.exists(member("compo")) ? 14 : 7);
  }

  /** Finds eos.thermo from its folder or from any file of the set. */
  static Optional<Path> thermoFile(Path path) {
    Path member = Files.isDirectory(path) ? path.resolve("eos.thermo") : path;
    return Optional.of(member)
        .filter(file -> MEMBER.matcher(String.valueOf(file.getFileName())).matches())
        .map(file -> sibling(file, "thermo"))
        .filter(Files::isRegularFile);
  }

  /** The files that are read. */
  static List<Path> members(Path thermo) {
    return PARTS.stream().map(part -> sibling(thermo, part)).filter(Files::exists).toList();
  }

  static ComposeData read(String name, Path thermo, Progress progress) {
    return new ComposeAsciiReader(thermo, progress).content(name);
  }

  private ComposeData content(String name) {
    double[][] q = new double[QUANTITIES][nodes];
    ComposeData data;
    try (Lines lines = TextFile.stream(thermo)) {
      double[] constants = constants(lines);
      data =
          new ComposeData(
              name,
              "CompOSE ASCII",
              baryons.values,
              temperatures.values,
              fractions.values,
              constants[0]);
      if (constants[2] != 1) {
        data.claim(TableLeptons.Claim.BARYONS_ALONE);
      }
      readRows(
          thermo,
          lines,
          (row, node) -> {
            int counted = INDICES + QUANTITIES;
            requireLength(row, counted + 1 + count(row, counted, lines), lines);
            for (int i = 0; i < QUANTITIES; i++) {
              q[i][node] = row[INDICES + i];
            }
          });
    }
    data.setPressurePerBaryon("Q1", q[0]);
    data.set(Quantity.ENTROPY, "Q2", q[1]);
    data.setScaledPotentials(q[2], q[3], q[4]);
    data.set(Quantity.SPECIFIC_ENERGY, "Q7", q[6]);
    if (Files.exists(member("compo"))) {
      data.setComposition(readComposition());
    }
    return data;
  }

  /**
   * A row has the phase, a count of pairs (index, Y) and a count of quadruples (index, A, Z, Y).
   */
  private Abundances readComposition() {
    Abundances abundances = new Abundances(nodes);
    try (Lines lines = TextFile.stream(member("compo"))) {
      readRows(
          member("compo"),
          lines,
          (row, node) -> {
            int at = INDICES + 2;
            int endOfPairs = at + 2 * count(row, at - 1, lines);
            requireLength(row, endOfPairs, lines);
            for (; at < endOfPairs; at += 2) {
              abundances.addParticles(node, (int) row[at], row[at + 1]);
            }
            int end = at == row.length ? at : at + 1 + 4 * count(row, at, lines);
            requireLength(row, end, lines);
            for (at++; at < end; at += 4) {
              abundances.addNuclei(node, row[at + 1], row[at + 2], row[at + 3]);
            }
          });
    }
    return abundances;
  }

  /** Places rows by their indices, and requires one for every node. */
  private void readRows(Path file, Lines lines, ObjIntConsumer<double[]> store) {
    String task = "Reading " + file.getFileName();
    BitSet seen = new BitSet(nodes);
    int rows = 0;
    for (var next = NumberLines.next(lines); next.isPresent(); next = NumberLines.next(lines)) {
      double[] row = next.get();
      requireLength(row, INDICES, lines);
      int plane = fractions.offset(row[2], lines) * temperatures.values.length;
      int node =
          (plane + temperatures.offset(row[0], lines)) * baryons.values.length
              + baryons.offset(row[1], lines);
      if (seen.get(node)) {
        throw lines.error("an earlier row has the same three indices");
      }
      seen.set(node);
      store.accept(row, node);
      if (++rows % ROWS_PER_UPDATE == 0) {
        progress.update(task, (double) rows / nodes);
      }
    }
    if (rows < nodes) {
      throw new InputException(
          file
              + ": the file is truncated: it has "
              + rows
              + " rows for the grids' "
              + nodes
              + " nodes");
    }
    progress.update(task, 1);
  }

  /** A grid file holds the first index, the last index, and the values. */
  private Grid readGrid(String symbol) {
    Path file = member(symbol);
    DoubleStream.Builder numbers = DoubleStream.builder();
    try (Lines lines = TextFile.read(file, 8 * TextFile.MEBIBYTE).lines()) {
      for (var row = NumberLines.next(lines); row.isPresent(); row = NumberLines.next(lines)) {
        DoubleStream.of(row.get()).forEach(numbers);
      }
    }
    double[] all = numbers.build().toArray();
    if (all.length < 2) {
      throw new InputException(file + ": the file is truncated: its two indices are missing");
    }
    long first = Sizes.whole(file.toString(), "the first index", all[0]);
    long last = Sizes.whole(file.toString(), "the last index", all[1]);
    int count = Sizes.nodes(file.toString(), last - first + 1);
    if (count != all.length - 2) {
      throw new InputException(
          (file + ": the indices " + first + " to " + last + " declare " + count + " values, but ")
              + (all.length
                  - 2
                  + " follow"
                  + (count > all.length - 2 ? "; is it truncated?" : "")));
    }
    return new Grid(symbol, first, DoubleStream.of(all).skip(2).toArray());
  }

  private Grid single(String symbol, double index) {
    return new Grid(symbol, Sizes.whole(thermo.toString(), "an index", index), new double[] {0});
  }

  private static double[] constants(Lines lines) {
    String line = lines.nextContent();
    double[] constants = line == null ? null : Numbers.parseRow(line);
    if (constants == null || constants.length != 3) {
      throw lines.error("the first line must hold m_n, m_p and the flag for leptons");
    }
    return constants;
  }

  private static int count(double[] row, int position, Lines lines) {
    requireLength(row, position + 1, lines);
    double count = row[position];
    if (!(count >= 0 && count <= Sizes.MAXIMUM_AXIS && count == Math.rint(count))) {
      throw lines.error("number " + (position + 1) + " is " + count + ", but must be a count");
    }
    return (int) count;
  }

  private static void requireLength(double[] row, int length, Lines lines) {
    if (row.length < length) {
      throw lines.error(
          "the row is truncated: it has " + row.length + " of " + length + " numbers");
    }
  }

  private Path member(String part) {
    return sibling(thermo, part);
  }

  private static Path sibling(Path member, String part) {
    Matcher name = MEMBER.matcher(String.valueOf(member.getFileName()));
    return member.resolveSibling(name.replaceFirst("$1" + part + "$2"));
  }
}

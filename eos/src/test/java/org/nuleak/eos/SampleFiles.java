package org.nuleak.eos;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.core.Constants.PROTON_MASS_MEV;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/**
 * Writes a table, by default {@link SampleMatter}, in each format, from that format's description
 * alone.
 */
final class SampleFiles {
  static final double C_SQUARED = 2.99792458e10 * 2.99792458e10;
  static final double CGS_PER_MEV_FM3 = 1.602176634e33;

  private SampleFiles() {}

  /** The datasets of a stellarcollapse file with one reference mass, to be changed at will. */
  static Map<String, Object> stellarcollapse(double mass) {
    return stellarcollapse(SampleMatter.GRID, mass);
  }

  static Map<String, Object> stellarcollapse(NodeGrid grid, double mass) {
    double shift = 2e19;
    Map<String, Object> file = new LinkedHashMap<>();
    file.put(
        "logrho",
        grid.baryons().stream()
            .mapToDouble(n -> Math.log10(n * mass * CGS_PER_MEV_FM3 / C_SQUARED))
            .toArray());
    file.put("logtemp", grid.temperatures().stream().mapToDouble(Math::log10).toArray());
    file.put("ye", array(grid.fractions()));
    file.put("pointsrho", new int[] {grid.baryons().size()});
    file.put("energy_shift", shift);
    Map<String, ToDoubleFunction<TableNode>> fields = new LinkedHashMap<>();
    fields.put("logpress", m -> Math.log10(m.pressure() * CGS_PER_MEV_FM3));
    fields.put("logenergy", m -> Math.log10((m.energy() / mass - 1) * C_SQUARED + shift));
    fields.put("entropy", TableNode::entropy);
    fields.put("cs2", m -> C_SQUARED * m.soundSpeedSquared() * (m.energy() + m.scaled()[0]) / mass);
    fields.put("mu_e", TableNode::electronPotential);
    fields.put("mu_n", m -> m.neutronPotential() - mass);
    fields.put("mu_p", m -> m.protonPotential() - mass);
    fields.put("Xn", TableNode::neutrons);
    fields.put("Xp", TableNode::protons);
    fields.put("Xa", TableNode::alphas);
    fields.put("Xh", TableNode::heavies);
    fields.put("Abar", TableNode::massNumber);
    fields.put("Zbar", TableNode::chargeNumber);
    fields.forEach((name, field) -> file.put(name, grid.cube("ytn", field)));
    return file;
  }

  static Path hdf5(Path path, Map<String, Object> datasets) {
    try (WritableHdfFile file = HdfFile.write(path)) {
      Map<String, WritableGroup> groups = new LinkedHashMap<>(Map.of("", file));
      datasets.forEach(
          (name, data) -> {
            int slash = name.indexOf('/');
            groups
                .computeIfAbsent(name.substring(0, Math.max(slash, 0)), file::putGroup)
                .putDataset(name.substring(slash + 1), data);
          });
    }
    return path;
  }

  static Map<String, Object> pyCompose() {
    return pyCompose(SampleMatter.GRID);
  }

  static Map<String, Object> pyCompose(NodeGrid grid) {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("nb", array(grid.baryons()));
    file.put("t", array(grid.temperatures()));
    file.put("yq", array(grid.fractions()));
    file.put("mn", NEUTRON_MASS_MEV);
    pyComposeFields().forEach((name, field) -> file.put(name, grid.cube("nyt", field)));
    return file;
  }

  static Map<String, Object> eosCompose() {
    return eosCompose(SampleMatter.GRID);
  }

  static Map<String, Object> eosCompose(NodeGrid grid) {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("Parameters/nb", array(grid.baryons()));
    file.put("Parameters/t", array(grid.temperatures()));
    file.put("Parameters/yq", array(grid.fractions()));
    file.put("Thermo_qty/index_thermo", new int[] {12, 1, 2, 3, 4, 5, 7});
    file.put(
        "Thermo_qty/thermo",
        stack(
            grid,
            List.of(
                TableNode::soundSpeedSquared,
                TableNode::pressure,
                TableNode::entropy,
                m -> m.neutronPotential() - NEUTRON_MASS_MEV,
                m -> m.scaled()[3] * NEUTRON_MASS_MEV,
                m -> m.scaled()[4] * NEUTRON_MASS_MEV,
                m -> m.scaled()[6])));
    file.put("Composition_pairs/index_yi", new int[] {10, 11, 4002});
    file.put(
        "Composition_pairs/yi",
        stack(grid, List.of(TableNode::neutrons, TableNode::protons, m -> m.alphas() / 4)));
    file.put("Composition_quadrupels/index_av", new int[] {999});
    file.put("Composition_quadrupels/yav", stack(grid, List.of(m -> m.heavies() / m.massNumber())));
    file.put("Composition_quadrupels/aav", stack(grid, List.of(TableNode::massNumber)));
    file.put("Composition_quadrupels/zav", stack(grid, List.of(TableNode::chargeNumber)));
    return file;
  }

  static Path athtab(Path path, ByteOrder order, int bytesPerValue) throws IOException {
    return athtab(SampleMatter.GRID, path, order, bytesPerValue);
  }

  static Path athtab(NodeGrid grid, Path path, ByteOrder order, int bytesPerValue)
      throws IOException {
    Map<String, ToDoubleFunction<TableNode>> fields = pyComposeFields();
    String header =
        String.join(
            "\n",
            "<metadatabegin>\nversion=1.0",
            "endianness=" + (order.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little"),
            "precision=" + (bytesPerValue == Double.BYTES ? "double" : "single"),
            "<metadataend>\n<scalarsbegin>\nmn=" + NEUTRON_MASS_MEV + "\nmp=" + PROTON_MASS_MEV,
            "<scalarsend>\n<pointsbegin>\nnb=" + grid.baryons().size(),
            "yq=" + grid.fractions().size() + "\nt=" + grid.temperatures().size(),
            "<pointsend>\n<fieldsbegin>",
            String.join("\n", fields.keySet()),
            "<fieldsend>\n");
    List<Double> values = new ArrayList<>(grid.baryons());
    values.addAll(grid.fractions());
    values.addAll(grid.temperatures());
    fields.values().forEach(f -> grid.nodes("nyt").forEach(m -> values.add(f.applyAsDouble(m))));
    ByteBuffer bytes = ByteBuffer.allocate(header.length() + values.size() * bytesPerValue);
    bytes.order(order).put(header.getBytes(US_ASCII));
    for (double value : values) {
      if (bytesPerValue == Double.BYTES) {
        bytes.putDouble(value);
      } else {
        bytes.putFloat((float) value);
      }
    }
    return Files.write(path, bytes.array());
  }

  /** Writes a CompOSE folder with its rows shuffled and a slice at T = 0 under the index 0. */
  static Path composeAscii(Path folder, int leptonFlag) throws IOException {
    return composeAscii(SampleMatter.GRID, folder, leptonFlag);
  }

  static Path composeAscii(NodeGrid grid, Path folder, int leptonFlag) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("eos.nb"),
        "1\n" + grid.baryons().size() + "\n" + fortran("\n", array(grid.baryons())));
    Files.writeString(
        folder.resolve("eos.t"),
        "0\n" + grid.temperatures().size() + "\n0.0\n" + fortran("\n", array(grid.temperatures())));
    Files.writeString(
        folder.resolve("eos.yq"),
        "1\n" + grid.fractions().size() + "\n" + fortran("\n", array(grid.fractions())));
    List<String> thermo = new ArrayList<>();
    List<String> compo = new ArrayList<>();
    for (TableNode m : grid.nodes("tny")) {
      String rest =
          " "
              + (grid.baryons().indexOf(m.baryons()) + 1)
              + " "
              + (grid.fractions().indexOf(m.fraction()) + 1);
      int temperature = grid.temperatures().indexOf(m.temperature()) + 1;
      thermo.add(temperature + rest + " " + fortran(" ", m.scaled()) + " 1 0.5");
      compo.add(
          (temperature + rest + " 1 4 2001 0.0 10 " + m.neutrons() + " 11 " + m.protons())
              + (" 4002 " + m.alphas() / 4 + " 1 999 ")
              + fortran(" ", m.massNumber(), m.chargeNumber(), m.heavies() / m.massNumber()));
      if (temperature == 1) {
        thermo.add(0 + rest + " 1 0 0 0 0 0 0 0");
        compo.add(0 + rest + " 1 1 10 1.0 0");
      }
    }
    Collections.shuffle(thermo, new Random(1));
    thermo.add(0, NEUTRON_MASS_MEV + " " + PROTON_MASS_MEV + " " + leptonFlag);
    Files.write(folder.resolve("eos.thermo"), thermo);
    Files.write(folder.resolve("eos.compo"), compo);
    return folder;
  }

  /** Writes G. Shen's columns, with the pressure multiplied by a factor. */
  static Path shen(Path path, double pressureFactor) throws IOException {
    return shen(SampleMatter.GRID, path, pressureFactor);
  }

  static Path shen(NodeGrid grid, Path path, double pressureFactor) throws IOException {
    List<String> rows = new ArrayList<>();
    for (TableNode m : grid.nodes("tyn")) {
      double free = m.energy() - m.temperature() * m.entropy() - 939;
      rows.add(
          String.join(
              "  ",
              fortran("  ", m.temperature(), m.fraction(), m.baryons()),
              fortran("  ", free, m.pressure() * pressureFactor, m.entropy()),
              fortran(
                  "  ",
                  m.neutronPotential() - NEUTRON_MASS_MEV,
                  m.protonPotential() - PROTON_MASS_MEV),
              fortran("  ", m.electronPotential(), m.massNumber(), m.chargeNumber()),
              fortran("  ", m.neutrons(), m.protons(), m.alphas(), m.heavies(), 939)));
    }
    return Files.write(path, rows);
  }

  /** Writes an archive that holds these files under these names. */
  static Path zip(Path path, Map<String, Path> members) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(path))) {
      for (Map.Entry<String, Path> member : new TreeMap<>(members).entrySet()) {
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setTime(0);
        out.putNextEntry(entry);
        Files.copy(member.getValue(), out);
      }
    }
    return path;
  }

  static Path bzip2(Path plain) throws IOException {
    Path packed = plain.resolveSibling(plain.getFileName() + ".bz2");
    try (OutputStream out = new BZip2CompressorOutputStream(Files.newOutputStream(packed), 1)) {
      Files.copy(plain, out);
    }
    return packed;
  }

  /** Numbers with the three-digit exponents that Fortran prints. */
  static String fortran(String separator, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> String.format(Locale.ROOT, "%.16E", value).replaceAll("E(.)", "E$10"))
        .collect(Collectors.joining(separator));
  }

  static double[][][] cube(String order, ToDoubleFunction<TableNode> field) {
    return SampleMatter.GRID.cube(order, field);
  }

  private static double[][][][] stack(NodeGrid grid, List<ToDoubleFunction<TableNode>> fields) {
    return fields.stream().map(field -> grid.cube("ytn", field)).toArray(double[][][][]::new);
  }

  private static Map<String, ToDoubleFunction<TableNode>> pyComposeFields() {
    Map<String, ToDoubleFunction<TableNode>> fields = new LinkedHashMap<>();
    List.of(1, 2, 3, 4, 5, 6, 7).forEach(q -> fields.put("Q" + q, m -> m.scaled()[q - 1]));
    fields.put("cs2", TableNode::soundSpeedSquared);
    fields.put("Y[n]", TableNode::neutrons);
    fields.put("Y[p]", TableNode::protons);
    fields.put("Y[He4]", m -> m.alphas() / 4);
    fields.put("Y[N]", m -> m.heavies() / m.massNumber());
    fields.put("A[N]", TableNode::massNumber);
    fields.put("Z[N]", TableNode::chargeNumber);
    return fields;
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

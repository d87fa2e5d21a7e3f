package org.nuleak.eos;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.core.Constants.PROTON_MASS_MEV;
import static org.nuleak.eos.SampleMatter.BARYONS;
import static org.nuleak.eos.SampleMatter.FRACTIONS;
import static org.nuleak.eos.SampleMatter.TEMPERATURES;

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
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Writes {@link SampleMatter} in each format, from that format's description alone. */
final class SampleFiles {
  static final double C_SQUARED = 2.99792458e10 * 2.99792458e10;
  static final double CGS_PER_MEV_FM3 = 1.602176634e33;

  private SampleFiles() {}

  /** The datasets of a stellarcollapse file with one reference mass, to be changed at will. */
  static Map<String, Object> stellarcollapse(double mass) {
    double shift = 2e19;
    Map<String, Object> file = new LinkedHashMap<>();
    file.put(
        "logrho",
        BARYONS.stream()
            .mapToDouble(n -> Math.log10(n * mass * CGS_PER_MEV_FM3 / C_SQUARED))
            .toArray());
    file.put("logtemp", TEMPERATURES.stream().mapToDouble(Math::log10).toArray());
    file.put("ye", array(FRACTIONS));
    file.put("pointsrho", new int[] {BARYONS.size()});
    file.put("energy_shift", shift);
    Map<String, ToDoubleFunction<SampleMatter>> fields = new LinkedHashMap<>();
    fields.put("logpress", m -> Math.log10(m.pressure() * CGS_PER_MEV_FM3));
    fields.put("logenergy", m -> Math.log10((m.energy() / mass - 1) * C_SQUARED + shift));
    fields.put("entropy", SampleMatter::entropy);
    fields.put("cs2", m -> C_SQUARED * m.soundSpeedSquared() * (m.energy() + m.scaled()[0]) / mass);
    fields.put("mu_e", SampleMatter::electronPotential);
    fields.put("mu_n", m -> m.neutronPotential() - mass);
    fields.put("mu_p", m -> m.protonPotential() - mass);
    fields.put("Xn", SampleMatter::neutrons);
    fields.put("Xp", SampleMatter::protons);
    fields.put("Xa", SampleMatter::alphas);
    fields.put("Xh", SampleMatter::heavies);
    fields.put("Abar", SampleMatter::massNumber);
    fields.put("Zbar", SampleMatter::chargeNumber);
    fields.forEach((name, field) -> file.put(name, cube("ytn", field)));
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
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("nb", array(BARYONS));
    file.put("t", array(TEMPERATURES));
    file.put("yq", array(FRACTIONS));
    file.put("mn", NEUTRON_MASS_MEV);
    pyComposeFields().forEach((name, field) -> file.put(name, cube("nyt", field)));
    return file;
  }

  static Map<String, Object> eosCompose() {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("Parameters/nb", array(BARYONS));
    file.put("Parameters/t", array(TEMPERATURES));
    file.put("Parameters/yq", array(FRACTIONS));
    file.put("Thermo_qty/index_thermo", new int[] {12, 1, 2, 3, 4, 5, 7});
    file.put(
        "Thermo_qty/thermo",
        stack(
            List.of(
                SampleMatter::soundSpeedSquared,
                SampleMatter::pressure,
                SampleMatter::entropy,
                m -> m.neutronPotential() - NEUTRON_MASS_MEV,
                m -> m.scaled()[3] * NEUTRON_MASS_MEV,
                m -> m.scaled()[4] * NEUTRON_MASS_MEV,
                m -> m.scaled()[6])));
    file.put("Composition_pairs/index_yi", new int[] {10, 11, 4002});
    file.put(
        "Composition_pairs/yi",
        stack(List.of(SampleMatter::neutrons, SampleMatter::protons, m -> m.alphas() / 4)));
    file.put("Composition_quadrupels/index_av", new int[] {999});
    file.put("Composition_quadrupels/yav", stack(List.of(m -> m.heavies() / m.massNumber())));
    file.put("Composition_quadrupels/aav", stack(List.of(SampleMatter::massNumber)));
    file.put("Composition_quadrupels/zav", stack(List.of(SampleMatter::chargeNumber)));
    return file;
  }

  static Path athtab(Path path, ByteOrder order, int bytesPerValue) throws IOException {
    Map<String, ToDoubleFunction<SampleMatter>> fields = pyComposeFields();
    String header =
        String.join(
            "\n",
            "<metadatabegin>\nversion=1.0",
            "endianness=" + (order.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little"),
            "precision=" + (bytesPerValue == Double.BYTES ? "double" : "single"),
            "<metadataend>\n<scalarsbegin>\nmn=" + NEUTRON_MASS_MEV + "\nmp=" + PROTON_MASS_MEV,
            "<scalarsend>\n<pointsbegin>\nnb=5\nyq=3\nt=4\n<pointsend>\n<fieldsbegin>",
            String.join("\n", fields.keySet()),
            "<fieldsend>\n");
    List<Double> values = new ArrayList<>(BARYONS);
    values.addAll(FRACTIONS);
    values.addAll(TEMPERATURES);
    fields
        .values()
        .forEach(f -> SampleMatter.nodes("nyt").forEach(m -> values.add(f.applyAsDouble(m))));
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
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("eos.nb"), "1\n5\n" + fortran("\n", array(BARYONS)));
    Files.writeString(folder.resolve("eos.t"), "0\n4\n0.0\n" + fortran("\n", array(TEMPERATURES)));
    Files.writeString(folder.resolve("eos.yq"), "1\n3\n" + fortran("\n", array(FRACTIONS)));
    List<String> thermo = new ArrayList<>();
    List<String> compo = new ArrayList<>();
    for (SampleMatter m : SampleMatter.nodes("tny")) {
      String rest =
          " " + (BARYONS.indexOf(m.baryons()) + 1) + " " + (FRACTIONS.indexOf(m.fraction()) + 1);
      int temperature = TEMPERATURES.indexOf(m.temperature()) + 1;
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
    List<String> rows = new ArrayList<>();
    for (SampleMatter m : SampleMatter.nodes("tyn")) {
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

  static double[][][] cube(String order, ToDoubleFunction<SampleMatter> field) {
    int[] sizes =
        order
            .chars()
            .map(c -> c == 'n' ? BARYONS.size() : c == 't' ? TEMPERATURES.size() : FRACTIONS.size())
            .toArray();
    double[][][] cube = new double[sizes[0]][sizes[1]][sizes[2]];
    int node = 0;
    for (SampleMatter matter : SampleMatter.nodes(order)) {
      cube[node / sizes[2] / sizes[1]][node / sizes[2] % sizes[1]][node % sizes[2]] =
          field.applyAsDouble(matter);
      node++;
    }
    return cube;
  }

  private static double[][][][] stack(List<ToDoubleFunction<SampleMatter>> fields) {
    return fields.stream().map(field -> cube("ytn", field)).toArray(double[][][][]::new);
  }

  private static Map<String, ToDoubleFunction<SampleMatter>> pyComposeFields() {
    Map<String, ToDoubleFunction<SampleMatter>> fields = new LinkedHashMap<>();
    List.of(1, 2, 3, 4, 5, 6, 7).forEach(q -> fields.put("Q" + q, m -> m.scaled()[q - 1]));
    fields.put("cs2", SampleMatter::soundSpeedSquared);
    fields.put("Y[n]", SampleMatter::neutrons);
    fields.put("Y[p]", SampleMatter::protons);
    fields.put("Y[He4]", m -> m.alphas() / 4);
    fields.put("Y[N]", m -> m.heavies() / m.massNumber());
    fields.put("A[N]", SampleMatter::massNumber);
    fields.put("Z[N]", SampleMatter::chargeNumber);
    return fields;
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

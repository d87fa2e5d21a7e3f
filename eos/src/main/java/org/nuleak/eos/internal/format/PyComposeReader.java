package org.nuleak.eos.internal.format;

import java.util.Map;
import java.util.Set;
import org.nuleak.core.InputException;
import org.nuleak.eos.Quantity;

/** Reads the fields that PyCompOSE writes, into HDF5 or .athtab: Q1 to Q7, cs2 and abundances. */
final class PyComposeReader {
  /** The names that PyCompOSE's users give to particles. */
  private static final Map<String, Integer> PARTICLES =
      Map.of(
          "e", Abundances.ELECTRON,
          "n", Abundances.NEUTRON,
          "p", Abundances.PROTON,
          "He4", Abundances.ALPHA,
          "alpha", Abundances.ALPHA);

  private PyComposeReader() {}

  /** A file of named axes, scalars and fields. */
  interface Container {
    /** The names of all three kinds. */
    Set<String> names();

    /** The values of an axis, or the one value of a scalar. */
    double[] axis(String name);

    /** A field of the given shape, flattened. */
    double[] field(String name, long... shape);
  }

  static boolean recognises(Hdf5Input file) {
    return file.has("nb") && file.has("Q1");
  }

  static ComposeData read(Hdf5Input file) {
    Set<String> names = file.names();
    return read(
        file.name(),
        "PyCompOSE HDF5",
        new Container() {
          @Override
          public Set<String> names() {
            return names;
          }

          @Override
          public double[] axis(String name) {
            return file.axis(name);
          }

          @Override
          public double[] field(String name, long... shape) {
            return file.array(name, shape);
          }
        });
  }

  static ComposeData read(String name, String format, Container file) {
    Set<String> names = file.names();
    for (String required : new String[] {"nb", "mn", "Q1", "Q7"}) {
      if (!names.contains(required)) {
        throw new InputException(name + ": " + required + " is missing");
      }
    }
    double[] baryons = file.axis("nb");
    double[] temperatures = names.contains("t") ? file.axis("t") : new double[] {0};
    double[] fractions = names.contains("yq") ? file.axis("yq") : new double[] {0};
    ComposeData data =
        new ComposeData(name, format, baryons, temperatures, fractions, file.axis("mn")[0]);
    boolean hasAbundances = names.stream().anyMatch(field -> field.startsWith("Y["));
    Sizes.requireMemory(name, data.nodeCount(), hasAbundances ? 14 : 7);
    Fields fields = new Fields(file, baryons.length, fractions.length, temperatures.length);

    data.setPressurePerBaryon("Q1", fields.get("Q1"));
    data.set(Quantity.SPECIFIC_ENERGY, "Q7", fields.get("Q7"));
    if (names.contains("Q2")) {
      data.set(Quantity.ENTROPY, "Q2", fields.get("Q2"));
    }
    if (names.contains("cs2")) {
      data.set(Quantity.SOUND_SPEED_SQUARED, "cs2", fields.get("cs2"));
    }
    if (names.containsAll(Set.of("Q3", "Q4"))) {
      data.setScaledPotentials(
          fields.get("Q3"), fields.get("Q4"), names.contains("Q5") ? fields.get("Q5") : null);
    }
    if (hasAbundances) {
      data.setComposition(abundances(fields, names, data.nodeCount()));
    }
    return data;
  }

  private static Abundances abundances(Fields fields, Set<String> names, int nodes) {
    Abundances abundances = new Abundances(nodes);
    for (String field : names) {
      if (!field.startsWith("Y[") || !field.endsWith("]")) {
        continue;
      }
      String species = field.substring(1);
      Integer index = PARTICLES.get(species.substring(1, species.length() - 1));
      if (names.contains("A" + species) && names.contains("Z" + species)) {
        double[] number = fields.get(field);
        double[] mass = fields.get("A" + species);
        double[] charge = fields.get("Z" + species);
        for (int node = 0; node < nodes; node++) {
          abundances.addNuclei(node, mass[node], charge[node], number[node]);
        }
      } else if (index != null) {
        double[] number = fields.get(field);
        for (int node = 0; node < nodes; node++) {
          abundances.addParticles(node, index, number[node]);
        }
      }
    }
    return abundances;
  }

  /** Turns fields from the file's order, [nb][yq][t], into [yq][t][nb]. */
  private record Fields(Container file, int densities, int fractions, int temperatures) {
    double[] get(String name) {
      double[] stored = file.field(name, densities, fractions, temperatures);
      double[] turned = new double[stored.length];
      int plane = fractions * temperatures;
      for (int i = 0; i < densities; i++) {
        for (int rest = 0; rest < plane; rest++) {
          turned[rest * densities + i] = stored[i * plane + rest];
        }
      }
      return turned;
    }
  }
}

package org.nuleak.simulation.internal.outflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.internal.text.CsvWriter;
import org.nuleak.simulation.internal.OutputFiles;

/** The distributions of the ejecta, one CSV file for each property. */
public final class HistogramFiles {
  private static final String HEADER = "# nuleak ejecta histogram, format 1\n";

  private HistogramFiles() {}

  /** Writes all ejecta, and the part that has crossed the sphere. */
  public static void write(Path folder, MassTally crossed, MassTally enclosed) {
    MassTally all = crossed.plus(1, enclosed);
    for (Property property : Property.values()) {
      List<String> headings =
          new ArrayList<>(List.of("from_" + property.key(), "to_" + property.key()));
      List<double[]> columns = new ArrayList<>();
      for (Criterion criterion : Criterion.values()) {
        headings.add(criterion.key() + "_msun");
        columns.add(all.histogram(criterion, property));
        headings.add(criterion.key() + "_crossed_msun");
        columns.add(crossed.histogram(criterion, property));
      }
      StringBuilder text = new StringBuilder(HEADER);
      CsvWriter csv = new CsvWriter(text);
      csv.header(headings);
      for (int bin = 0; bin < property.bins(); bin++) {
        csv.number(property.edge(bin)).number(property.edge(bin + 1));
        for (double[] column : columns) {
          csv.number(column[bin]);
        }
        csv.endRow();
      }
      OutputFiles.write(folder.resolve("ejecta_" + property.key() + ".csv"), text.toString());
    }
  }
}

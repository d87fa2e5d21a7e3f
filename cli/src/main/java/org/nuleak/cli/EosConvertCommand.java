package org.nuleak.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.nuleak.core.InputException;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosSource;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.TableProcessing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuleak eos convert}. */
@Command(
    name = "convert",
    description = "Writes a table in the HDF5 layout of stellarcollapse.org, for other codes.",
    footer = "%nExample:%n  nuleak eos convert ls220 ls220.h5")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class EosConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "EOS",
      description = "ls220, nl3, or the path of a table in rho, T and Ye.")
  private String name;

  @Parameters(index = "1", paramLabel = "OUT.h5", description = "The file to write or replace.")
  private Path output;

  @Option(
      names = "--refine",
      paramLabel = "N",
      defaultValue = "1",
      description = "Divides each cell into N along rho and along T, by Helmholtz interpolation.")
  private int parts;

  @Override
  public Integer call() throws IOException {
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      EosSource source = Eos.open(name, progress);
      if (source.table().isEmpty()) {
        throw new InputException(
            name + ": only a table in rho, T and Ye can be converted, and this is none");
      }
      if (Files.exists(output) && Files.isSameFile(output, source.file().orElse(Path.of("")))) {
        throw new InputException(output + ": this is the table being read; name another file");
      }
      EosTable table = source.table().get();
      if (parts != 1) {
        int known = table.report().repairs().size();
        table = TableProcessing.refine(table, parts, parts);
        table.report().repairs().stream()
            .skip(known)
            .forEach(repair -> progress.warn("after refining, " + repair.describe()));
      }
      Eos.writeStellarcollapse(table, output, progress);
      spec.commandLine()
          .getOut()
          .printf(
              Locale.ROOT,
              "Wrote %s: %d nodes, baryon mass %.4f MeV%n",
              output,
              table.nodeCount(),
              table.baryonMassMev());
    }
    return 0;
  }
}

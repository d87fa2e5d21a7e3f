package org.nuleak.cli;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.Progress;
import org.nuleak.eos.Barotrope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that works on one barotrope. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class MatterOptions {
  @Parameters(paramLabel = "EOS", description = Slices.EOS_HELP)
  String eos;

  @Option(names = "--temperature", paramLabel = "T", description = Slices.TEMPERATURE_HELP)
  @Nullable Double temperature;

  @Option(names = "--entropy", paramLabel = "S", description = Slices.ENTROPY_HELP)
  @Nullable Double entropy;

  Barotrope open(Progress progress) {
    return Slices.open(
            eos,
            Stream.ofNullable(temperature).toList(),
            Stream.ofNullable(entropy).toList(),
            progress)
        .get(0);
  }
}

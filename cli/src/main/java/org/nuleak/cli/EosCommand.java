package org.nuleak.cli;

import picocli.CommandLine.Command;

/** The {@code eos} group of commands. */
@Command(
    name = "eos",
    description = "Describes, evaluates and converts equations of state.",
    footer = "%nExample:%n  nuleak eos info ls220",
    subcommands = {EosInfoCommand.class, EosEvalCommand.class, EosConvertCommand.class})
final class EosCommand {
  /** The help on an EOS argument. */
  static final String EOS_HELP =
      "ls220, nl3, the path of a table (its format is found from the content), or"
          + " polytrope:K=100,gamma=2 and the like, in code units.";

  private EosCommand() {}
}

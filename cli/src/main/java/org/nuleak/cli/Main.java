package org.nuleak.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.mesh.internal.parallel.Launch;
import org.nuleak.simulation.internal.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code nuleak} command. It exits with 0 when done, 1 on failure and 2 on bad input. */
@Command(
    name = "nuleak",
    description = "Hot neutron stars in general relativity, with neutrino leakage.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.VersionProvider.class,
    footer = "%nExample:%n  nuleak run hot-star",
    subcommands = {
      // One command a line.
      RunCommand.class,
      ScenariosCommand.class,
      TovCommand.class,
      RotateCommand.class,
      BinaryCommand.class,
      PaperCommand.class,
      EosCommand.class,
      RatesCommand.class,
      RadiateCommand.class,
    })
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs the command line and exits. */
  public static void main(String[] args) {
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "error");
    OutputStream out = new UntilReaderLeaves(new FileOutputStream(FileDescriptor.out));
    System.exit(execute(writer(out), writer(new FileOutputStream(FileDescriptor.err)), args));
  }

  /** Runs the command line with the given streams and returns its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setExecutionStrategy(Main::executeOnThisRank)
            .setParameterExceptionHandler((failure, unused) -> badUsage(failure))
            .setExecutionExceptionHandler((failure, command, unused) -> report(failure, err));
    int status;
    try {
      status = commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("nuleak: out of memory; raise the limit, as in NULEAK_JAVA_OPTS=-Xmx16g");
      status = FAILED;
    }
    if (out.checkError() && status == 0) {
      err.println("nuleak: the results could not be written to standard output");
      status = FAILED;
    }
    err.flush();
    return status;
  }

  /** Says so if a launcher has started several processes that each do the same work. */
  private static int executeOnThisRank(ParseResult parsed) {
    PrintWriter err = parsed.commandSpec().commandLine().getErr();
    Launch launch;
    try {
      launch = Launch.ofThisProcess();
    } catch (InputException badSwitch) {
      return report(badSwitch, err);
    }
    if (launch.isLaterRank() && parsed.hasSubcommand()) {
      Object command = parsed.subcommand().commandSpec().userObject();
      if (launch.kind() == Launch.Kind.SWITCHED_OFF) {
        err.println("nuleak: with " + launch.evidence() + ", each rank does the whole work alone");
      } else if (!(command instanceof RunCommand || command instanceof PaperCommand)) {
        err.println("nuleak: only 'run' shares its work among ranks; each repeats this command");
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  private static int badUsage(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    command.getErr().println("nuleak: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  /**
   * Prints one message for a foreseen failure; anything else is a fault of ours, with its trace.
   */
  static int report(Throwable failure, PrintWriter err) {
    boolean badInput = failure instanceof InputException || failure instanceof InvalidPathException;
    if (badInput
        || failure instanceof ComputationException
        || failure instanceof UncheckedIOException) {
      err.println("nuleak: " + failure.getMessage());
    } else {
      err.println("nuleak: internal error; please report it with the lines below");
      failure.printStackTrace(err);
    }
    err.flush();
    return badInput ? BAD_INPUT : FAILED;
  }

  static final class VersionProvider implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"nuleak " + Version.current()};
    }
  }
}

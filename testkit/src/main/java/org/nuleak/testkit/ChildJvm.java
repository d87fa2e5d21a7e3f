package org.nuleak.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs a main class of the tests' class path in new processes on this machine. */
public final class ChildJvm {
  private final List<String> launcher;
  private final List<String> flags;

  /** How a process ended, and all that it printed. */
  public record Outcome(int status, String output) {}

  private ChildJvm(List<String> launcher, List<String> flags) {
    this.launcher = launcher;
    this.flags = flags;
  }

  /** Starts Java through the given command, which may be none. */
  public static ChildJvm under(String... launcher) {
    return new ChildJvm(List.of(launcher), List.of());
  }

  /** Starts MPI ranks that talk through shared memory; skips the test without Open MPI. */
  public static ChildJvm onRanks(int ranks) {
    assumeTrue(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, "mpirun"))),
        "Open MPI is not installed");
    String options = "--oversubscribe --bind-to none --mca pml ob1 --mca btl self,vader";
    return under(
        ("mpirun -np " + ranks + " --host localhost:" + ranks + " " + options).split(" ", -1));
  }

  /** Returns a copy whose launcher starts Java through a further command. */
  public ChildJvm through(String... command) {
    List<String> whole = new ArrayList<>(launcher);
    whole.addAll(List.of(command));
    return new ChildJvm(whole, flags);
  }

  /** Returns a copy that passes these flags to Java. */
  public ChildJvm withFlags(String... javaFlags) {
    return new ChildJvm(launcher, List.of(javaFlags));
  }

  /** Starts the process, with its output going to a file. */
  public Process start(Path log, Class<?> main, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(
        List.of(
            "-Djava.awt.headless=true", "-Dnuleak.cache=" + System.getProperty("nuleak.cache")));
    command.addAll(flags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("OMPI_ALLOW_RUN_AS_ROOT", "1");
    builder.environment().put("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1");
    builder.environment().put("LC_ALL", "C");
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Runs the process to its end. */
  public Outcome run(Path log, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    Process process = start(log, main, arguments);
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("%s ends", main.getName()).isTrue();
      return new Outcome(process.exitValue(), Files.readString(log));
    } finally {
      process.destroy();
    }
  }
}

package org.nuleak.mesh.internal.parallel;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nuleak.core.InputException;

/**
 * How this process was started, as far as its environment tells.
 *
 * @param kind what is to be done about MPI
 * @param evidence the variable that decided, as {@code NAME=value}; empty if none did
 * @param isLaterRank whether a launcher gave this process a rank above 0
 */
public record Launch(Kind kind, String evidence, boolean isLaterRank) {
  /**
   * The variable that overrules the launcher's: {@code off} never starts MPI, and {@code on} does.
   */
  public static final String SWITCH = "NULEAK_MPI";

  private static final String SLURM_SIZE = "SLURM_STEP_NUM_TASKS";

  /** Of MPICH, Intel MPI and Slurm's PMI-2; of MVAPICH; of IBM's jsrun; of Flux. */
  private static final List<String> SIZES =
      List.of("PMI_SIZE", "MV2_COMM_WORLD_SIZE", "JSM_NAMESPACE_SIZE", "FLUX_JOB_SIZE");

  /** Of launchers that need not state a size: PMI, and Cray's PALS and ALPS. */
  private static final List<String> BARE_RANKS =
      List.of("PMI_RANK", "PMI_ID", "PALS_RANKID", "ALPS_APP_PE");

  private static final List<String> OTHER_RANKS =
      List.of(
          "OMPI_COMM_WORLD_RANK",
          "PMIX_RANK",
          "MV2_COMM_WORLD_RANK",
          "JSM_NAMESPACE_RANK",
          "FLUX_TASK_RANK");

  /** What is to be done about MPI. */
  public enum Kind {
    /** No launcher, or one that started a single process. */
    ALONE,
    /** Alone, because the user says so. */
    SWITCHED_OFF,
    /** MPI is to be started, and is believed if it finds this process alone. */
    ASK_MPI,
    /** MPI is to be started, and must find other ranks. */
    SEVERAL,
    /** Slurm counts several tasks, and offers them no way to find each other. */
    UNCONNECTED
  }

  /** Reads the environment of this process. */
  public static Launch ofThisProcess() {
    return of(System.getenv());
  }

  /** Asks the launchers from the innermost, as each passes on the variables of those around it. */
  static Launch of(Map<String, String> environment) {
    Variables variables = new Variables(environment);
    String choice = environment.getOrDefault(SWITCH, "").strip().toLowerCase(Locale.ROOT);
    if (choice.equals("off") || choice.equals("on")) {
      return variables.launch(choice.equals("on") ? Kind.ASK_MPI : Kind.SWITCHED_OFF, SWITCH);
    }
    if (!choice.isEmpty()) {
      throw new InputException(SWITCH + " is '" + choice + "', but must be on, off or unset.");
    }
    return variables
        .bySize(List.of("OMPI_COMM_WORLD_SIZE"), Kind.SEVERAL)
        .or(variables::byPmix)
        .or(() -> variables.bySize(SIZES, Kind.SEVERAL))
        .or(() -> variables.first(BARE_RANKS).map(name -> variables.launch(Kind.SEVERAL, name)))
        .or(() -> variables.bySize(List.of(SLURM_SIZE), Kind.UNCONNECTED))
        .orElseGet(variables::byRankAlone);
  }

  /** The error for ranks that cannot work together, with the ways out. */
  InputException refusal(String fault) {
    return new InputException(
        ("This process seems to be one rank of a parallel job (" + evidence + "), but " + fault)
            + (" To run alone, as in an interactive shell of an allocation, set "
                + SWITCH
                + "=off."));
  }

  private record Variables(Map<String, String> environment) {
    Launch launch(Kind kind, String name) {
      return new Launch(kind, name + "=" + environment.get(name), laterRank().isPresent());
    }

    Optional<String> first(List<String> names) {
      return names.stream().filter(name -> !value(name).isEmpty()).findFirst();
    }

    Optional<Launch> bySize(List<String> names, Kind ifSeveral) {
      return first(names)
          .map(name -> launch(value(name).equals("1") ? Kind.ALONE : ifSeveral, name));
    }

    /** PMIx keeps the size in its server. Slurm's count holds only if that server is Slurm's. */
    Optional<Launch> byPmix() {
      Optional<Launch> slurm =
          value("PMIX_NAMESPACE").startsWith("slurm.")
              ? bySize(List.of(SLURM_SIZE), Kind.SEVERAL)
              : Optional.empty();
      return slurm.or(
          () ->
              first(List.of("PMIX_RANK", "PMIX_NAMESPACE"))
                  .map(
                      name ->
                          launch(isAboveZero("PMIX_RANK") ? Kind.SEVERAL : Kind.ASK_MPI, name)));
    }

    Launch byRankAlone() {
      return laterRank()
          .map(name -> launch(Kind.SEVERAL, name))
          .orElse(new Launch(Kind.ALONE, "", false));
    }

    private Optional<String> laterRank() {
      return first(OTHER_RANKS)
          .or(() -> first(BARE_RANKS))
          .or(() -> first(List.of("SLURM_PROCID")))
          .filter(this::isAboveZero);
    }

    private boolean isAboveZero(String name) {
      return value(name).matches("0*[1-9][0-9]*");
    }

    private String value(String name) {
      return environment.getOrDefault(name, "").strip();
    }
  }
}

package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.tov.Stars.assertClose;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.tov.StarSequence.Branch;

/**
 * Holds the branches of hybrid stars against a scan that knows only the masses of very many stars,
 * and their stability against the fundamental radial mode.
 */
class BranchScanTest {
  /** Stars this dense are above the minimum mass on all of these EOS. */
  private static final double LOWEST = 0.035;

  /** Masses that differ by less, relatively, count as equal. */
  private static final double NOISE = 3e-10;

  static IntStream fewSeeds() {
    return IntStream.range(0, 10);
  }

  static IntStream someSeeds() {
    return IntStream.range(0, 100);
  }

  static IntStream manySeeds() {
    return IntStream.range(0, 500);
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void aCoarseScanShowsTheSameBranches(int seed) {
    compare(RandomHybrids.of(seed), 1.02);
  }

  @Tag("validation")
  @ParameterizedTest
  @MethodSource("manySeeds")
  void aFineScanShowsTheSameBranches(int seed) {
    compare(RandomHybrids.of(seed), 1.003);
  }

  @Tag("validation")
  @ParameterizedTest
  @MethodSource("someSeeds")
  void aFineScanShowsTheSameBranchesOnTablesOfErraticStiffness(int seed) {
    compare(RandomHybrids.erratic(seed), 1.003);
  }

  private static void compare(Barotrope matter, double ratio) {
    Tov tov = Tov.of(matter);
    NavigableMap<Double, Double> scan = scan(matter, ratio);
    List<Branch> branches = tov.sequence(3).branches();
    assertThat(place(first(branches.get(0)))).isLessThan(LOWEST);
    double heaviest = 0;
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      requireMonotone(branch, scan, i % 2 == 0 ? 1 : -1);
      double low = Math.max(LOWEST, place(first(branch)));
      double high = place(last(branch));
      if (high > 1.001 * low) {
        assertThat(isStable(tov, Math.sqrt(low * high))).isEqualTo(branch.isStable());
      }
      if (branch.isStable()) {
        heaviest = Math.max(heaviest, last(branch).mass());
        requireFoundByMass(tov, branch);
      }
    }
    Star densest = last(branches.get(branches.size() - 1));
    if (Math.abs(densest.mass() / heaviest - 1) < NOISE) {
      assertThatThrownBy(tov::atMaximumMass).hasMessageContaining("the table ends");
    } else {
      assertClose(tov.atMaximumMass().mass(), heaviest, 1e-12);
    }
    double end = place(densest);
    List<Double> beyond = List.copyOf(scan.tailMap(end, true).keySet());
    for (int i = 1; i + 1 < beyond.size(); i++) {
      double mass = scan.get(beyond.get(i));
      if (mass < scan.get(beyond.get(i - 1)) && mass < scan.get(beyond.get(i + 1))) {
        assertThat(isStable(tov, beyond.get(i + 1))).as("a branch beyond the sequence").isFalse();
      }
    }
  }

  /** Returns M(H) at a fixed ratio in H, and ever more finely towards each soft phase. */
  private static NavigableMap<Double, Double> scan(Barotrope matter, double ratio) {
    Tov tov = Tov.of(matter);
    double top = Math.min(1.5, matter.pseudoEnthalpyRange().max());
    NavigableMap<Double, Double> masses = new TreeMap<>();
    for (double h = LOWEST; h < top; h *= ratio) {
      masses.put(h, 0.0);
    }
    for (Breakpoint point : matter.breakpoints()) {
      double softest =
          Math.min(point.below().soundSpeedSquared(), point.above().soundSpeedSquared());
      masses.put(point.pseudoEnthalpy(), 0.0);
      if (point.isDensityJump() || softest < 0.1 * point.pseudoEnthalpy()) {
        for (double offset = 1e-8; offset < 0.05; offset *= Math.pow(ratio, 40)) {
          masses.put(point.pseudoEnthalpy() * (1 + offset), 0.0);
        }
      }
    }
    masses.keySet().removeIf(h -> h < LOWEST || h > top);
    masses.replaceAll((h, unknown) -> tov.atCentralPseudoEnthalpy(h).mass());
    return masses;
  }

  /**
   * The masses of the scan run one way, from that of the branch's first star to that of its last.
   */
  private static void requireMonotone(Branch branch, NavigableMap<Double, Double> scan, int sign) {
    NavigableMap<Double, Double> masses =
        new TreeMap<>(scan.subMap(place(first(branch)), place(last(branch))));
    masses.put(place(last(branch)), last(branch).mass());
    double reached = sign * first(branch).mass();
    for (var entry : masses.entrySet()) {
      double mass = entry.getValue();
      assertThat(sign * mass).as("at H = %s", entry.getKey()).isGreaterThan(reached - NOISE * mass);
      reached = Math.max(reached, sign * mass);
    }
  }

  private static void requireFoundByMass(Tov tov, Branch branch) {
    double mass = (first(branch).mass() + last(branch).mass()) / 2;
    List<Star> all = tov.allAtMass(mass);
    assertThat(all)
        .allSatisfy(star -> assertClose(star.mass(), mass, 1e-10))
        .filteredOn(
            star -> place(first(branch)) <= place(star) && place(star) <= place(last(branch)))
        .hasSize(1);
    assertThat(place(tov.atMass(mass))).isEqualTo(place(all.get(0)));
    assertThat(tov.twins(all.get(0))).hasSize(all.size() - 1);
  }

  private static boolean isStable(Tov tov, double place) {
    return RadialModes.fullGr(tov.atCentralPseudoEnthalpy(place)).frequencyKhz(0) > 0;
  }

  private static Star first(Branch branch) {
    return branch.stars().get(0);
  }

  private static Star last(Branch branch) {
    return branch.stars().get(branch.stars().size() - 1);
  }

  private static double place(Star star) {
    return star.centre().pseudoEnthalpy();
  }
}

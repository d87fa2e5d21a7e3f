package org.nuleak.mesh;

import java.util.List;

/**
 * A density and a tracer carried by a given wind, with upwind fluxes. A derived field remembers its
 * own past and feeds back into the flux, as a root finder's first guess does in the last bits.
 */
final class Flow implements EvolutionSystem {
  static final Field DENSITY = Field.of("D", Field.Role.CONSERVED);
  static final Field TRACER = Field.tracer("DYe", DENSITY);
  static final Field FRACTION = Field.of("Ye", Field.Role.DERIVED);
  static final Field MEMORY = Field.of("memory", Field.Role.DERIVED);
  static final VectorField WIND = VectorField.of("wind", Field.Role.GIVEN);

  private final List<Cells.Profile> wind;

  private Flow(List<Cells.Profile> wind) {
    this.wind = wind;
  }

  static Flow uniform(double vx, double vy, double vz) {
    return new Flow(List.of((x, y, z) -> vx, (x, y, z) -> vy, (x, y, z) -> vz));
  }

  /** A wind away from the origin that dies out within a radius. */
  static Flow outward(double radius) {
    Cells.Profile rate =
        (x, y, z) -> 2 / radius * Math.max(0, 1 - (x * x + y * y + z * z) / (radius * radius));
    return new Flow(
        List.of(
            (x, y, z) -> x * rate.at(x, y, z),
            (x, y, z) -> y * rate.at(x, y, z),
            (x, y, z) -> z * rate.at(x, y, z)));
  }

  /**
   * A wind about the z axis, with a strain that turns it into ellipses, that dies out within a
   * radius.
   */
  static Flow whirling(double radius) {
    Cells.Profile rate =
        (x, y, z) -> 2 / radius * Math.max(0, 1 - (x * x + y * y + z * z) / (radius * radius));
    return new Flow(
        List.of(
            (x, y, z) -> (0.3 * x - y) * rate.at(x, y, z),
            (x, y, z) -> x * rate.at(x, y, z),
            (x, y, z) -> -0.2 * z * rate.at(x, y, z)));
  }

  static void impose(Block block, Cells.Profile density, Cells.Profile fraction) {
    Cells.set(block, DENSITY, density);
    Cells.set(block, TRACER, (x, y, z) -> density.at(x, y, z) * fraction.at(x, y, z));
  }

  @Override
  public List<Field> fields() {
    return List.of(
        FRACTION, TRACER, DENSITY, MEMORY, WIND.component(0), WIND.component(1), WIND.component(2));
  }

  @Override
  public void prepare(Block block) {
    for (int axis = 0; axis < 3; axis++) {
      Cells.set(block, WIND.component(axis), wind.get(axis));
    }
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    double[] density = block.values(DENSITY);
    double[] tracer = block.values(TRACER);
    double[] fraction = block.values(FRACTION);
    double[] memory = block.values(MEMORY);
    cells.forEach(
        (i, j, k) -> {
          int n = block.index(i, j, k);
          fraction[n] = tracer[n] / density[n];
          memory[n] = (memory[n] + density[n]) / 2;
        });
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    double[] density = block.values(DENSITY);
    double[] fraction = block.values(FRACTION);
    double[] memory = block.values(MEMORY);
    double[] flux = stage.flux(DENSITY);
    double[] tracerFlux = stage.flux(TRACER);
    Box interior = block.interior();
    for (int axis : block.symmetry().axes()) {
      double[] speed = block.values(WIND.component(axis));
      int stride = block.stride(axis);
      interior
          .withRange(axis, 0, interior.upper(axis) + 1)
          .forEach(
              (i, j, k) -> {
                int n = block.index(i, j, k);
                double atFace = (speed[n] + speed[n - stride]) / 2;
                int upwind = atFace > 0 ? n - stride : n;
                flux[n] = atFace * density[upwind] * (1 + 1e-9 * memory[upwind]);
                tracerFlux[n] = flux[n] * fraction[upwind];
              });
      stage.addFluxDivergence(DENSITY, axis, flux);
      int half = interior.upper(0) / 2;
      stage.addFluxDivergence(TRACER, axis, tracerFlux, interior.withRange(0, 0, half));
      stage.addFluxDivergence(
          TRACER, axis, tracerFlux, interior.withRange(0, half, interior.upper(0)));
    }
  }
}

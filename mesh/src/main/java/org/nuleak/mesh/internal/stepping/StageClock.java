package org.nuleak.mesh.internal.stepping;

/** Where the mesh is within a step. The driver writes it between batches; workers read it. */
final class StageClock {
  /** The start of the step that the current level is taking. */
  double start;

  double timeStep;
  int stage;

  void set(double stepStart, double step, int stageIndex) {
    start = stepStart;
    timeStep = step;
    stage = stageIndex;
  }

  /** Returns the time of the values that the stage reads. */
  double before() {
    return start + RungeKutta.node(stage) * timeStep;
  }

  /** Returns the time of the values that the stage writes. */
  double after() {
    return start + RungeKutta.node(stage + 1) * timeStep;
  }
}

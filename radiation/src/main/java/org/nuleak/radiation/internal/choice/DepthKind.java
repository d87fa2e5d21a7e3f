package org.nuleak.radiation.internal.choice;

import org.nuleak.leakage.RayGrid;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.depth.DepthSolver;
import org.nuleak.radiation.internal.depth.LocalDepths;
import org.nuleak.radiation.internal.depth.RayDepths;

/** The ways to find optical depths. */
public enum DepthKind {
  /** Along radial rays from the origin, for one roughly round body. */
  RAYS,
  /** Along the most transparent way out, for any shape. */
  LOCAL;

  DepthSolver create(NeutrinoMatter matter, RayGrid rays) {
    return switch (this) {
      case RAYS -> new RayDepths(matter.hydro(), matter.leakage(), rays);
      case LOCAL -> new LocalDepths(matter.hydro(), matter.leakage(), rays);
    };
  }
}

package org.nuleak.radiation.internal.choice;

import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.ReactionSet;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.absorption.AbsorptionScheme;
import org.nuleak.radiation.internal.leakage.LeakageScheme;
import org.nuleak.radiation.internal.moments.MomentScheme;

/** The treatments of neutrinos, from the cheapest to the most accurate. */
public enum SchemeKind {
  LEAKAGE,
  ABSORPTION,
  M1;

  /** Returns the reactions that it has unless others are asked for. */
  public ReactionSet usualReactions() {
    return this == LEAKAGE ? ReactionSet.PAPER : ReactionSet.MODERN;
  }

  /** Returns the depths that it has unless others are asked for. */
  public DepthKind usualDepth() {
    return this == ABSORPTION ? DepthKind.LOCAL : DepthKind.RAYS;
  }

  /** Makes the scheme. Transport needs no depths, and ignores their kind. */
  public NeutrinoScheme create(NeutrinoMatter matter, DepthKind depth, RayGrid rays) {
    return switch (this) {
      case LEAKAGE ->
          new LeakageScheme(matter.hydro(), matter.leakage(), depth.create(matter, rays));
      case ABSORPTION -> new AbsorptionScheme(matter, depth.create(matter, rays));
      case M1 -> new MomentScheme(matter, rays);
    };
  }
}

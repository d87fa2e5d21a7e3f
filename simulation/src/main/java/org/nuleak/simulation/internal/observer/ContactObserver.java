package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.MovingGrid;
import org.nuleak.simulation.internal.initial.Body;
import org.nuleak.spacetime.Vector3;

/**
 * Has the fluid keep its energy everywhere from when two stars are about to touch. The advected
 * entropy keeps them cold on their way, but would withhold the heat of the shear and the weak
 * shocks between them.
 */
final class ContactObserver implements Observer {
  /** Tides stretch the stars towards each other, so they touch before spheres would. */
  private static final double REACH_IN_RADII = 1.2;

  private final Evolution evolution;
  private double contactTime = Double.NaN;

  ContactObserver(Evolution evolution) {
    this.evolution = evolution;
  }

  @Override
  public String name() {
    return "contact";
  }

  @Override
  public void start(JsonNode saved) {
    contactTime = saved.path("time").asDouble(Double.NaN);
    afterStep();
  }

  @Override
  public void afterStep() {
    if (!hasTouched() && touchesInNextStep()) {
      contactTime = evolution.mesh().time();
    }
    evolution.physics().setInContact(hasTouched());
  }

  private boolean hasTouched() {
    return !Double.isNaN(contactTime);
  }

  private boolean touchesInNextStep() {
    List<Body> bodies = evolution.model().initial().bodies();
    for (int a = 0; a < bodies.size(); a++) {
      for (int b = 0; b < a; b++) {
        double reach = REACH_IN_RADII * (bodies.get(a).radius() + bodies.get(b).radius());
        if (nextCentre(a).minus(nextCentre(b)).norm() < reach) {
          return true;
        }
      }
    }
    return false;
  }

  private Vector3 nextCentre(int body) {
    MovingGrid.State state = evolution.grid().state();
    return state.centres().get(body).plus(state.displacements().get(body));
  }

  @Override
  public void save(ObjectNode state) {
    if (hasTouched()) {
      state.put("time", contactTime);
    }
  }

  @Override
  public void summarise(ObjectNode summary) {
    if (hasTouched()) {
      summary.put("contact_ms", Units.timeToMs(contactTime));
    }
  }
}

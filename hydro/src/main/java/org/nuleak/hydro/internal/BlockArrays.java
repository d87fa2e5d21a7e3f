package org.nuleak.hydro.internal;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/** One thread's view of the arrays of the block at hand. */
final class BlockArrays {
  final Variable lapse;
  final Variable[] shift;
  final Variable[][] metric;
  final Variable[][] curvature;

  final Variable density;
  final Variable temperature;
  final Variable electronFraction;
  final Variable pressure;
  final Variable internalEnergy;
  final Variable entropy;
  final Variable soundSpeedSquared;
  final Variable lorentzFactor;
  final Variable[] scaledVelocity;

  final Variable mass;
  final Variable[] momentum;
  final Variable energy;
  final Variable electrons;
  final Variable entropyDensity;
  final Variable repairedMass;
  final Variable repairedEnergy;
  final Variable marks;

  /** The numerical flux of √γ(τ + D) along each axis, in scratch space. */
  final Variable[] totalEnergyFlux = {new Variable(), new Variable(), new Variable()};

  private final List<Field> fields = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();

  BlockArrays(Setup setup) {
    lapse = scalar(setup.geometry().lapse());
    shift = vector(setup.geometry().shift());
    metric = tensor(setup.geometry().metric());
    curvature = tensor(setup.geometry().curvature());
    density = scalar(setup.primitives().density());
    temperature = scalar(setup.primitives().temperature());
    electronFraction = scalar(setup.primitives().electronFraction());
    pressure = scalar(setup.primitives().pressure());
    internalEnergy = scalar(setup.primitives().internalEnergyDensity());
    entropy = scalar(setup.primitives().entropy());
    soundSpeedSquared = scalar(setup.primitives().soundSpeedSquared());
    lorentzFactor = scalar(setup.primitives().lorentzFactor());
    scaledVelocity = vector(setup.primitives().scaledVelocity());
    mass = scalar(setup.conserved().mass());
    momentum = vector(setup.conserved().momentum());
    energy = scalar(setup.conserved().energy());
    electrons = scalar(setup.conserved().electrons());
    entropyDensity = scalar(setup.conserved().entropy());
    repairedMass = scalar(setup.conserved().repairedMass());
    repairedEnergy = scalar(setup.conserved().repairedEnergy());
    marks = scalar(setup.marks());
  }

  void bind(Block block) {
    for (int n = 0; n < fields.size(); n++) {
      variables.get(n).values = block.values(fields.get(n));
    }
  }

  /** Returns a variable that {@link #bind} keeps pointed at the field. */
  Variable scalar(Field field) {
    Variable variable = new Variable();
    fields.add(field);
    variables.add(variable);
    return variable;
  }

  Variable[] vector(VectorField field) {
    return field.components().stream().map(this::scalar).toArray(Variable[]::new);
  }

  /** The entries ij and ji are the same variable. */
  Variable[][] tensor(TensorField field) {
    Variable[][] components = new Variable[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        components[i][j] = scalar(field.component(i, j));
        components[j][i] = components[i][j];
      }
    }
    return components;
  }
}

package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.rows.FieldFormulas;

/** Numbers the fields of a mesh so that those treated alike are neighbours. */
public final class FieldTable {
  private static final List<Field.Role> ORDER =
      List.of(
          Field.Role.SMOOTH,
          Field.Role.CONSERVED,
          Field.Role.DERIVED,
          Field.Role.GIVEN,
          Field.Role.LOCAL);

  private final List<Field> fields;
  private final IdentityHashMap<Field, Integer> slots = new IdentityHashMap<>(256);
  private final int[] oddAxes;
  private final int[] carriers;
  private final Slots smooth;
  private final Slots conserved;
  private final Slots evolved;
  private final Slots exchanged;
  private final Slots given;
  private final int[] readInGhosts;
  private final int[] implicit;
  private final Map<Field, FieldFormulas> formulas = new HashMap<>();

  public FieldTable(List<? extends EvolutionSystem> systems) {
    List<Field> listed = new ArrayList<>();
    systems.forEach(system -> listed.addAll(system.fields()));
    for (EvolutionSystem system : systems) {
      if (system instanceof FieldFormulas source) {
        source.fields().forEach(field -> formulas.put(field, source));
      }
    }
    listed.removeAll(formulas.keySet());
    fields =
        listed.stream()
            .distinct()
            .sorted(Comparator.comparingInt(field -> ORDER.indexOf(field.role())))
            .toList();
    Set<String> names = new HashSet<>();
    oddAxes = new int[fields.size()];
    for (Field field : fields) {
      if (!names.add(field.name())) {
        throw new InputException("Two different fields are named " + field + ": rename one.");
      }
      for (int axis = 0; axis < 3; axis++) {
        oddAxes[slots.size()] |= field.isOdd(axis) ? 1 << axis : 0;
      }
      slots.put(field, slots.size());
    }
    carriers = fields.stream().mapToInt(f -> f.carrier().map(this::slot).orElse(-1)).toArray();
    smooth = after(0, Field.Role.SMOOTH);
    conserved = after(smooth.end(), Field.Role.CONSERVED);
    evolved = new Slots(0, conserved.end());
    exchanged = new Slots(0, after(conserved.end(), Field.Role.DERIVED).end());
    given = after(exchanged.end(), Field.Role.GIVEN);
    implicit =
        IntStream.range(conserved.first(), conserved.end())
            .filter(
                slot ->
                    systems.stream().anyMatch(system -> system.stepsImplicitly(fields.get(slot))))
            .toArray();
    // Restriction reads the ghosts of smooth fields.
    readInGhosts =
        IntStream.range(0, exchanged.end())
            .filter(
                slot ->
                    slot < smooth.end()
                        || systems.stream()
                            .anyMatch(system -> system.readsGhosts(fields.get(slot))))
            .toArray();
  }

  private Slots after(int first, Field.Role role) {
    return new Slots(first, first + (int) fields.stream().filter(f -> f.role() == role).count());
  }

  public List<Field> fields() {
    return fields;
  }

  public int slot(Field field) {
    Integer slot = slots.get(field);
    if (slot == null) {
      throw new InputException(
          formulas.containsKey(field)
              ? "The field " + field + " is computed where it is needed, and has no stored values."
              : "No system of this mesh lists the field " + field + ".");
    }
    return slot;
  }

  /** Returns the slot of a field that must lie in a range, described for the error message. */
  public int slot(Field field, Slots range, String kind) {
    int slot = slot(field);
    if (slot < range.first() || slot >= range.end()) {
      throw new InputException(
          "The field " + field + " is " + field.role() + ", not " + kind + ".");
    }
    return slot;
  }

  /** Returns the factor, 1 or −1, of a field under the reflections in a mask of axes. */
  public double sign(int slot, int mirrors) {
    return Integer.bitCount(oddAxes[slot] & mirrors) % 2 == 0 ? 1 : -1;
  }

  /** Returns the slot of a tracer's carrier, or −1 for any other field. */
  public int carrier(int slot) {
    return carriers[slot];
  }

  public Slots smooth() {
    return smooth;
  }

  public Slots conserved() {
    return conserved;
  }

  public Slots evolved() {
    return evolved;
  }

  /** Returns the evolved and derived fields, whose ghosts are valid between steps. */
  public Slots exchanged() {
    return exchanged;
  }

  /** Returns the slots of the exchanged fields whose ghosts are needed at every stage. */
  public int[] readInGhosts() {
    return readInGhosts.clone();
  }

  /** Returns the slots of the fields that a system {@link EvolutionSystem#stepsImplicitly}. */
  public int[] implicit() {
    return implicit.clone();
  }

  /** Returns the fields that have formulas in place of stored values. */
  public Map<Field, FieldFormulas> formulas() {
    return Collections.unmodifiableMap(formulas);
  }

  public Slots given() {
    return given;
  }

  public Slots all() {
    return new Slots(0, fields.size());
  }
}

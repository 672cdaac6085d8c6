package org.forebay.core.snapshot;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Digests a snapshot by walking its records. A zero or an empty value adds nothing, so a case that
 * does not use a new field keeps its fingerprint.
 */
final class RecordDigest {
  /** How many leading components of each record {@link Fingerprint}'s own recipe accounts for. */
  private static final Map<Class<?>, Integer> ACCOUNTED =
      Map.ofEntries(
          Map.entry(Snapshot.class, 14),
          Map.entry(Stage.class, 6),
          Map.entry(LoadBlock.class, 7),
          Map.entry(HydroPlant.class, 11),
          Map.entry(HydroLimits.class, 11),
          Map.entry(Penalties.class, 3),
          Map.entry(ThermalUnit.class, 5),
          Map.entry(ThermalLimits.class, 3),
          Map.entry(Switching.class, 5),
          Map.entry(Tranche.class, 2),
          Map.entry(Line.class, 4),
          Map.entry(LineLimits.class, 2),
          Map.entry(Hydrology.class, 3));

  /** Components that no cost depends on, or that only repeat others. */
  private static final Set<String> PASSED_OVER =
      Set.of(
          "name",
          "label",
          "labels",
          "years",
          "timeline",
          "unit",
          "ofYear",
          "survey",
          "openings",
          "typicalFlowM3s",
          "group",
          "priceLimits",
          "forecast");

  private final MessageDigest digest;
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  RecordDigest(MessageDigest digest) {
    this.digest = digest;
  }

  void add(Snapshot snapshot) {
    search(snapshot, 0);
  }

  /** Looks for components that are not accounted for, in a value that otherwise is. */
  private void search(Object value, long place) {
    if (value instanceof List<?> list) {
      for (int k = 0; k < list.size(); k++) {
        search(list.get(k), below(place, k));
      }
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> search(present, place));
    } else if (ACCOUNTED.containsKey(value.getClass())) {
      addRecord(value, place, requireNonNull(ACCOUNTED.get(value.getClass())));
    }
  }

  private void addRecord(Object value, long place, int accounted) {
    RecordComponent[] own =
        components.computeIfAbsent(value.getClass(), Class::getRecordComponents);
    for (int k = 0; k < own.length; k++) {
      if (PASSED_OVER.contains(own[k].getName())
          || k < accounted && own[k].getType().isPrimitive()) {
        continue;
      }
      try {
        Object part = own[k].getAccessor().invoke(value);
        long inner = below(place, own[k].getName().hashCode());
        if (k < accounted) {
          search(part, inner);
        } else {
          add(part, inner);
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("A snapshot's records are public.", e);
      }
    }
  }

  private void add(Object value, long place) {
    if (value instanceof Number number) {
      // Single precision, for the same reason as in the recipe.
      put(place, Float.floatToIntBits(number.floatValue() + 0.0f));
    } else if (value instanceof Boolean flag) {
      put(place, flag ? 1 : 0);
    } else if (value instanceof String || value instanceof Enum<?>) {
      put(place, value.toString().hashCode());
    } else if (value instanceof double[] numbers) {
      add(DoubleStream.of(numbers).boxed().toList(), place);
    } else if (value instanceof OptionalDouble number) {
      add(number.stream().boxed().toList(), place);
    } else if (value instanceof Optional<?> optional) {
      add(optional.stream().toList(), place);
    } else if (value instanceof List<?> list) {
      put(place, list.size());
      for (int k = 0; k < list.size(); k++) {
        add(list.get(k), below(place, k));
      }
    } else if (value instanceof Record) {
      addRecord(value, place, 0);
    } else {
      throw new IllegalStateException("A fingerprint cannot be taken of " + value.getClass() + ".");
    }
  }

  private static long below(long place, int step) {
    return 1_000_003 * place + step + 1;
  }

  private void put(long place, int bits) {
    if (bits != 0) {
      digest.update(
          ByteBuffer.allocate(Long.BYTES + Integer.BYTES).putLong(place).putInt(bits).array());
    }
  }
}

package org.forebay.extension;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** The contributions to one extension point, in their declared order. */
public final class Catalog<T> {
  private final List<Contribution<T>> entries = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private Catalog() {}

  /** Reads an extension point whose elements name classes of the given type. */
  public static <T> Catalog<T> read(String point, Class<T> type) {
    var catalog = new Catalog<T>();
    // Only Equinox makes a registry by itself.
    IExtensionRegistry registry =
        Optional.ofNullable(RegistryFactory.getRegistry())
            .orElseGet(() -> ClassPathRegistry.INSTANCE);
    for (IConfigurationElement element : registry.getConfigurationElementsFor(point)) {
      try {
        catalog.entries.add(new Contribution<>(element, type));
      } catch (BrokenContributionException e) {
        catalog.faults.add(e.getMessage());
      }
    }
    catalog.entries.sort(
        Comparator.<Contribution<T>>comparingInt(Contribution::order)
            .thenComparing(Contribution::id));
    catalog.dropRepeatedIds();
    return catalog;
  }

  private void dropRepeatedIds() {
    Set<String> ids = new HashSet<>();
    for (Contribution<T> entry : List.copyOf(entries)) {
      if (!ids.add(entry.id())) {
        entries.remove(entry);
        faults.add(entry.broken("another bundle already uses this id").getMessage());
      }
    }
  }

  public List<Contribution<T>> entries() {
    return List.copyOf(entries);
  }

  public List<String> ids() {
    return entries.stream().map(Contribution::id).toList();
  }

  /** Finds a contribution by its id or its alias, in any letter case. */
  public Optional<Contribution<T>> find(String name) {
    return entries.stream()
        .filter(entry -> entry.id().equalsIgnoreCase(name))
        .findFirst()
        .or(
            () ->
                entries.stream()
                    .filter(entry -> entry.alias().filter(name::equalsIgnoreCase).isPresent())
                    .findFirst());
  }

  /** One message for each declaration that could not be read. */
  public List<String> faults() {
    return List.copyOf(faults);
  }
}

package org.forebay.extension;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** One declared method, solver or format. Its class is loaded only by {@link #create()}. */
public final class Contribution<T> {
  private static final int DEFAULT_ORDER = 1000;

  private final IConfigurationElement element;
  private final Class<T> type;
  private final String id;
  private final int order;
  private final List<Option> options;

  Contribution(IConfigurationElement element, Class<T> type) {
    this.element = element;
    this.type = type;
    this.id = attribute("id").orElse("");
    if (!id.matches("[a-z0-9][a-z0-9._-]*")) {
      throw broken("its id must be made of lower-case letters, digits, '.', '_' and '-'");
    }
    if (attribute("class").isEmpty()) {
      throw broken("it names no class");
    }
    try {
      this.order = attribute("order").map(Integer::parseInt).orElse(DEFAULT_ORDER);
      this.options = Stream.of(element.getChildren("option")).map(Option::read).toList();
    } catch (IllegalArgumentException e) {
      throw broken(String.valueOf(e.getMessage()));
    }
  }

  public String id() {
    return id;
  }

  public Optional<String> alias() {
    return attribute("alias");
  }

  public String name() {
    return attribute("name").orElse(id);
  }

  public String description() {
    return attribute("description").orElse("");
  }

  public List<Option> options() {
    return options;
  }

  int order() {
    return order;
  }

  /** Any attribute of the declaring element. */
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(element.getAttribute(name));
  }

  /**
   * A new instance of the contributed class.
   *
   * @throws BrokenContributionException if the class cannot be loaded or is of the wrong type
   */
  public T create() {
    try {
      Object instance = element.createExecutableExtension("class");
      if (!type.isInstance(instance)) {
        throw broken("its class does not implement " + type.getName());
      }
      return type.cast(instance);
    } catch (CoreException | LinkageError e) {
      BrokenContributionException broken = broken(String.valueOf(e.getMessage()));
      broken.initCause(e);
      throw broken;
    }
  }

  /** An exception that names this contribution, its bundle and the cause. */
  public BrokenContributionException broken(String cause) {
    return new BrokenContributionException(
        "The %s \"%s\" of bundle %s is broken: %s"
            .formatted(element.getName(), id, element.getContributor().getName(), cause));
  }
}

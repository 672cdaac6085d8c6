package org.forebay.core.load;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Component;
import org.forebay.extension.BrokenContributionException;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.model.field.Field;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.SystemPackage;

/**
 * The installed kinds of asset, in the order in which their components build.
 *
 * @param types the class of each kind's rows
 * @param faults one message for each contribution that cannot be used
 */
public record AssetKinds(List<EClass> types, List<String> faults) {
  /** A component's metamodels by their path. A case's objects must all be of the same classes. */
  private static final ClassValue<Map<String, EPackage>> LOADED =
      new ClassValue<>() {
        @Override
        protected Map<String, EPackage> computeValue(@Nullable Class<?> component) {
          return new ConcurrentHashMap<>();
        }
      };

  private static final Set<EClassifier> CELL_TYPES =
      Set.of(
          EcorePackage.Literals.EDOUBLE_OBJECT,
          EcorePackage.Literals.EINTEGER_OBJECT,
          EcorePackage.Literals.EBOOLEAN,
          EcorePackage.Literals.ESTRING);

  /** Names that results have, apart from those of the case's own tables. */
  private static final Set<String> RESULTS =
      Set.of("costs", "energy", "violations", "hydro_blocks");

  public static AssetKinds installed() {
    Catalog<Component> catalog = Catalog.read(Assembler.ASSETS, Component.class);
    List<EClass> types = new ArrayList<>();
    List<String> faults = new ArrayList<>(catalog.faults());
    for (Contribution<Component> entry : catalog.entries()) {
      try {
        types.add(type(entry));
      } catch (BrokenContributionException e) {
        faults.add(e.getMessage());
      }
    }
    return new AssetKinds(List.copyOf(types), List.copyOf(faults));
  }

  /** The class of a table's rows. */
  public Optional<EClass> find(String table) {
    return types.stream().filter(type -> Field.tableOf(type).equals(table)).findFirst();
  }

  /** Why a case cannot be opened without a table's bundle. */
  public String missing(String table) {
    return "no installed bundle models the table %s, so the case would lose it. Install that bundle, or put it in the dropins folder."
            .formatted(table)
        + faults.stream()
            .filter(fault -> fault.contains('"' + table + '"'))
            .map(fault -> " " + fault)
            .collect(Collectors.joining());
  }

  private static EClass type(Contribution<Component> entry) {
    String model = entry.attribute("model").orElseThrow(() -> entry.broken("it names no model"));
    Class<?> component = entry.create().getClass();
    EPackage metamodel =
        LOADED.get(component).computeIfAbsent(model, key -> load(entry, component, key));
    EClass type =
        classes(metamodel)
            .filter(
                each ->
                    SystemPackage.Literals.NAMED_ASSET.isSuperTypeOf(each)
                        && Field.tableOf(each).equals(entry.id()))
            .findFirst()
            .orElseThrow(
                () ->
                    entry.broken(
                        "no class of "
                            + model
                            + " extends NamedAsset and has the table "
                            + entry.id()));
    if (!entry.id().matches("[a-z][a-z0-9_]{1,30}")) {
      throw entry.broken("a table's name has 2 to 31 lower-case letters, digits and '_'");
    }
    if (RESULTS.contains(entry.id())
        || Stream.of(SystemPackage.eINSTANCE, StudyPackage.eINSTANCE)
            .flatMap(AssetKinds::classes)
            .anyMatch(own -> own != type && Field.tableOf(own).equals(entry.id()))) {
      throw entry.broken("Forebay has a table of that name");
    }
    for (Field field : Field.of(type)) {
      EClassifier kind = field.feature().getEType();
      if (field.feature().isMany()
          || !(kind instanceof EEnum
              || CELL_TYPES.contains(kind)
              || kind instanceof EClass target && !target.eIsProxy())) {
        throw entry.broken(
            "its column "
                + field.column()
                + " must hold one EDoubleObject, EIntegerObject, EBoolean, EString, choice or reference");
      }
    }
    return type;
  }

  private static Stream<EClass> classes(EPackage metamodel) {
    return metamodel.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast);
  }

  /** A generated package by its namespace, or an .ecore file beside the component. */
  private static EPackage load(Contribution<Component> entry, Class<?> component, String model) {
    EPackage system = SystemPackage.eINSTANCE;
    if (!model.endsWith(".ecore")) {
      return Optional.ofNullable(EPackage.Registry.INSTANCE.getEPackage(model))
          .orElseThrow(() -> entry.broken("no package has the namespace " + model));
    }
    var resources =
        new ResourceSetImpl() {
          /**
           * Ecore's editor refers to Forebay's classes by the path of their file. Nothing else is
           * fetched.
           */
          @Override
          public @Nullable Resource getResource(@Nullable URI uri, boolean loadOnDemand) {
            return uri != null && "system.ecore".equals(uri.lastSegment())
                ? system.eResource()
                : super.getResource(uri, false);
          }
        };
    Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createURI(model));
    resources.getResources().add(resource);
    try (InputStream in = component.getResourceAsStream("/" + model)) {
      if (in == null) {
        throw entry.broken("its bundle has no file " + model);
      }
      resource.load(in, Map.of());
    } catch (IOException e) {
      throw entry.broken(model + " cannot be read: " + e.getMessage());
    }
    EcoreUtil.resolveAll(resource);
    if (resource.getContents().isEmpty()
        || !(resource.getContents().get(0) instanceof EPackage metamodel)
        || metamodel.getNsURI() == null) {
      throw entry.broken(model + " holds no package with a namespace");
    }
    // As with a generated package, objects then name their class by its namespace.
    resource.setURI(URI.createURI(metamodel.getNsURI()));
    return metamodel;
  }
}

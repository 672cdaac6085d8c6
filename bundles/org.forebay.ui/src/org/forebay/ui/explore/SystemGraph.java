package org.forebay.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Plants;
import org.forebay.model.study.Study;
import org.forebay.model.system.Area;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.Link;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.Waterway;
import org.forebay.report.words.Figures;

/**
 * The plants and areas of a case, and what joins them. It holds what drawing needs, so any thread
 * may read it.
 */
public record SystemGraph(List<Node> nodes, List<Edge> edges) {
  /** What a node stands for. */
  public enum Shape {
    RESERVOIR,
    RUN_OF_RIVER,
    AREA
  }

  /** What an edge stands for. */
  public enum Join {
    RIVER,
    WATERWAY,
    LINK
  }

  /** A plant or an area, and the place of its area among the case's. */
  public record Node(EObject thing, String name, Shape shape, int area, String details) {}

  /** Its ends are places among the nodes. A river is the field of the plant that it leaves. */
  public record Edge(EObject thing, String name, Join join, int from, int to) {}

  static SystemGraph of(Study study) {
    PowerSystem system = study.getSystem();
    List<Node> nodes =
        Stream.concat(
                system.getHydros().stream().map(hydro -> node(system, hydro)),
                system.getAreas().stream().map(area -> node(system, area)))
            .toList();
    List<EObject> things = nodes.stream().map(Node::thing).toList();
    List<Edge> edges = new ArrayList<>();
    for (Hydro hydro : system.getHydros()) {
      edges.add(
          new Edge(
              hydro,
              "Below " + Field.nameOf(hydro),
              Join.RIVER,
              place(things, hydro),
              place(things, hydro.getDownstream())));
    }
    for (NamedAsset asset : system.getAssets()) {
      if (asset instanceof Waterway way) {
        edges.add(
            new Edge(
                way,
                Field.nameOf(way),
                Join.WATERWAY,
                place(things, way.getFrom()),
                place(things, way.getTo())));
      }
    }
    for (Link link : system.getLinks()) {
      edges.add(
          new Edge(
              link,
              Field.nameOf(link),
              Join.LINK,
              place(things, link.getFrom()),
              place(things, link.getTo())));
    }
    return new SystemGraph(
        nodes, edges.stream().filter(edge -> edge.from() >= 0 && edge.to() >= 0).toList());
  }

  private static int place(List<? extends EObject> things, @Nullable EObject thing) {
    return thing == null ? -1 : things.indexOf(thing);
  }

  private static Node node(PowerSystem system, Hydro hydro) {
    double useful = Plants.orZero(hydro.getVolumeMaxHm3()) - Plants.orZero(hydro.getVolumeMinHm3());
    return new Node(
        hydro,
        Field.nameOf(hydro),
        useful > 0 ? Shape.RESERVOIR : Shape.RUN_OF_RIVER,
        Math.max(0, place(system.getAreas(), hydro.getArea())),
        (useful > 0 ? Figures.amount(useful) + " hm³ of useful volume" : "No storage")
            + (hydro.getCapacityMw() == null
                ? ""
                : ", " + Figures.amount(hydro.getCapacityMw()) + " MW")
            + (hydro.getArea() == null ? "" : ", in " + Field.nameOf(hydro.getArea())));
  }

  private static Node node(PowerSystem system, Area area) {
    int own = place(system.getAreas(), area);
    return new Node(
        area,
        Field.nameOf(area),
        Shape.AREA,
        own,
        Figures.count(
                system.getHydros().stream()
                    .filter(hydro -> Math.max(0, place(system.getAreas(), hydro.getArea())) == own)
                    .count(),
                "hydro plant")
            + " and "
            + Figures.count(
                system.getThermals().stream()
                    .filter(unit -> Math.max(0, place(system.getAreas(), unit.getArea())) == own)
                    .count(),
                "thermal unit"));
  }
}

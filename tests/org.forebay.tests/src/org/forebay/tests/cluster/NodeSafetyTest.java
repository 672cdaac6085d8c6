package org.forebay.tests.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.core.io.Serial;
import org.forebay.model.check.InvalidInputException;
import org.forebay.tests.support.LocalCluster;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/** What a node tells the others, and what it accepts from them. */
@ResourceLock(LocalCluster.PORTS)
@Slow
class NodeSafetyTest {
  private static final String FILTER_SWITCH = "IGNITE_ENABLE_OBJECT_INPUT_FILTER_AUTOCONFIGURATION";

  /** A factory may be registered under the name of an interface that is not installed. */
  @NonNullByDefault({})
  private static final class Placeholder implements ServiceFactory<Object> {
    @Override
    public Object getService(Bundle user, ServiceRegistration<Object> registration) {
      throw new UnsupportedOperationException("Only its presence counts.");
    }

    @Override
    public void ungetService(
        Bundle user, ServiceRegistration<Object> registration, Object service) {}
  }

  private static Object readPlainly(Serializable value) throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(new ByteArrayInputStream(Serial.write(value)))) {
      return in.readObject();
    }
  }

  private static void assertOnlyListedClassesReachTheWorker(Peer peer)
      throws ReflectiveOperationException {
    peer.runListedJobOnWorker();
    Throwable refusal = assertThrows(InvocationTargetException.class, peer::runIdleJobOnWorker);
    String causes =
        Stream.iterate(refusal, Objects::nonNull, Throwable::getCause).toList().toString();
    assertTrue(causes.contains(Peer.Idle.class.getName() + " is disallowed"), causes);
  }

  @Test
  void aNodePublishesNoVariablePropertyOrJavaOption(@TempDir Path temp)
      throws IOException, InvalidInputException, ReflectiveOperationException {
    try (var cluster = new LocalCluster(temp, 1)) {
      cluster.worker(
          List.of(
              "env",
              "PLANNER_NOTE=private-1",
              "IGNITE_SSH_HOST=private-2",
              "IGNITE_SSH_USER_NAME=private-3"),
          "-Dplanner.note=private-4 -Duser.name=private-5");
      try (var peer = new Peer(cluster)) {
        Map<?, ?> published = peer.attributesOfWorker();
        assertEquals(1, published.get("forebay.threads"));
        assertEquals(
            List.of(),
            published.entrySet().stream()
                .filter(
                    each ->
                        String.valueOf(each.getValue()).contains("private-")
                            || System.getenv().containsKey(each.getKey())
                            || System.getProperties().containsKey(each.getKey()))
                .map(Map.Entry::getKey)
                .toList());
      }
    }
  }

  @Test
  void aHarmlessClassOutsideTheListIsRefused(@TempDir Path temp)
      throws IOException, InvalidInputException, ReflectiveOperationException {
    // Java logs each verdict of a process's filter, and nothing where there is none.
    Path logging =
        Files.write(
            temp.resolve("logging.properties"),
            List.of(
                "handlers = java.util.logging.ConsoleHandler",
                "java.util.logging.ConsoleHandler.level = ALL",
                "java.io.serialization.level = ALL"));
    try (var cluster = new LocalCluster(temp, 1)) {
      Process worker = cluster.worker(List.of(), "-Djava.util.logging.config.file=" + logging);
      try (var peer = new Peer(cluster)) {
        assertOnlyListedClassesReachTheWorker(peer);
        assertTrue(
            cluster.said(worker).contains("ObjectInputFilter ALLOWED: class org.apache.ignite."),
            "The worker's process has no filter.");
        assertEquals(new UUID(1, 2), readPlainly(new UUID(1, 2)));
        assertThrows(InvalidClassException.class, () -> readPlainly(new Peer.Idle()));
      }
    }
  }

  @Test
  void aWorkerWithAFilterOfItsOwnStartsAndKeepsTheList(@TempDir Path temp)
      throws IOException, InvalidInputException, ReflectiveOperationException {
    try (var cluster = new LocalCluster(temp, 1)) {
      cluster.worker(List.of(), "-Djdk.serialFilter=maxdepth=100");
      try (var peer = new Peer(cluster)) {
        assertOnlyListedClassesReachTheWorker(peer);
      }
    }
  }

  /** A filter cannot be removed once another test has set it, so this looks at Ignite's switch. */
  @Test
  void onlyAWorkbenchIsSparedTheFilter(@TempDir Path temp)
      throws IOException, InvalidInputException {
    try (var cluster = new LocalCluster(temp, 1)) {
      new Peer(cluster).close();
      assertNull(System.getProperty(FILTER_SWITCH));
      ServiceRegistration<?> workbench =
          FrameworkUtil.getBundle(RegistryFactory.class)
              .getBundleContext()
              .registerService("org.eclipse.ui.IWorkbench", new Placeholder(), null);
      try {
        new Peer(cluster).close();
        assertEquals("false", System.getProperty(FILTER_SWITCH));
      } finally {
        workbench.unregister();
        System.clearProperty(FILTER_SWITCH);
      }
    }
  }
}

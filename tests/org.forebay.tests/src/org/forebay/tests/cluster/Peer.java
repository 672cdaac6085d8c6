package org.forebay.tests.cluster;

import static org.apache.commons.lang3.reflect.MethodUtils.invokeMethod;
import static org.apache.commons.lang3.reflect.MethodUtils.invokeStaticMethod;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.extension.Catalog;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.ClusterEngine;
import org.forebay.tests.support.LocalCluster;

/**
 * A coordinator in this process, seen through Ignite's own API. That takes reflection, since the
 * cluster bundle keeps Ignite to itself.
 */
final class Peer implements AutoCloseable {
  @NonNullByDefault({})
  static final class Idle implements InvocationHandler, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public Object invoke(Object job, Method method, Object[] arguments)
        throws ReflectiveOperationException {
      return method.getDeclaringClass() == Object.class ? method.invoke(this, arguments) : null;
    }
  }

  private final ClusterEngine engine =
      Catalog.read("org.forebay.study.clusters", ClusterEngine.class).entries().get(0).create();
  private final ClusterEngine.Connection connection;

  Peer(LocalCluster cluster) throws InvalidInputException {
    connection = engine.connect(cluster.file, notice -> {});
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    return engine.getClass().getClassLoader().loadClass("org.apache.ignite." + name);
  }

  private Object ignite() throws ReflectiveOperationException {
    return ((List<?>) invokeStaticMethod(load("Ignition"), "allGrids")).get(0);
  }

  private Object others() throws ReflectiveOperationException {
    return invokeMethod(invokeMethod(ignite(), "cluster"), "forRemotes");
  }

  /** All that the one other node has published about itself. */
  Map<?, ?> attributesOfWorker() throws ReflectiveOperationException {
    return (Map<?, ?>) invokeMethod(invokeMethod(others(), "node"), "attributes");
  }

  /** Runs a job of the listed class that ends a job, here one that never began. */
  void runListedJobOnWorker() throws ReflectiveOperationException {
    Constructor<?> finish =
        engine
            .getClass()
            .getClassLoader()
            .loadClass("org.forebay.cluster.Finish")
            .getDeclaredConstructor(UUID.class);
    finish.setAccessible(true);
    runOnWorker(finish.newInstance(UUID.randomUUID()));
  }

  /** Runs a job that does nothing, and whose class is {@link Idle}. */
  void runIdleJobOnWorker() throws ReflectiveOperationException {
    Class<?> job = load("lang.IgniteRunnable");
    runOnWorker(Proxy.newProxyInstance(job.getClassLoader(), new Class<?>[] {job}, new Idle()));
  }

  private void runOnWorker(Object job) throws ReflectiveOperationException {
    invokeMethod(invokeMethod(ignite(), "compute", others()), "run", job);
  }

  @Override
  public void close() {
    connection.close();
  }
}

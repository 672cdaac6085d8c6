package org.forebay.tests.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.DynamicTest;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Turns each result of a fragment's test class into a test that ends the same way. */
@NonNullByDefault({})
final class Outcomes implements TestExecutionListener {
  private final Class<?> type;
  private final List<DynamicTest> tests = new ArrayList<>();

  Outcomes(Class<?> type) {
    this.type = type;
  }

  List<DynamicTest> tests() {
    return tests;
  }

  /** A class or a parameterised method counts only if it failed before its tests could run. */
  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    Optional<Throwable> thrown = result.getThrowable();
    if (test.isTest() || thrown.isPresent()) {
      tests.add(
          DynamicTest.dynamicTest(
              type.getSimpleName() + " " + test.getLegacyReportingName(),
              () -> {
                if (thrown.isPresent()) {
                  throw thrown.get();
                }
              }));
    }
  }
}

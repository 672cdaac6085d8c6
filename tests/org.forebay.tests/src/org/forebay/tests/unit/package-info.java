/** Runs the unit tests of all bundles in this framework. */
@NonNullByDefault
package org.forebay.tests.unit;

import org.eclipse.jdt.annotation.NonNullByDefault;

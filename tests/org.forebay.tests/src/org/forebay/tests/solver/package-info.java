/** The contract that every installed solver must meet. */
@NonNullByDefault
package org.forebay.tests.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;

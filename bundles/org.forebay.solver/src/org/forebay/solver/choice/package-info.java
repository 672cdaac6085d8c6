/** Finds the installed back ends and chooses among them. */
@NonNullByDefault
package org.forebay.solver.choice;

import org.eclipse.jdt.annotation.NonNullByDefault;

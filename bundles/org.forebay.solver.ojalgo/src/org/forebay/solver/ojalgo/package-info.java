/** The ojAlgo back end, in pure Java. */
@NonNullByDefault
package org.forebay.solver.ojalgo;

import org.eclipse.jdt.annotation.NonNullByDefault;

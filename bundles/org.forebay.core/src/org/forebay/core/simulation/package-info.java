/** Runs any policy on the reference model. */
@NonNullByDefault
package org.forebay.core.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs work items on all cores, with results that do not depend on how many there are. */
@NonNullByDefault
package org.forebay.core.work;

import org.eclipse.jdt.annotation.NonNullByDefault;

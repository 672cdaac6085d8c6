/** The stage problem, and the parts that methods build their own from. */
@NonNullByDefault
package org.forebay.core.stage;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The inflows that a stage can see, and seeded ways to sample them. */
@NonNullByDefault
package org.forebay.inflow;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Equivalent energy reservoirs: groups of plants that are operated as one. */
@NonNullByDefault
package org.forebay.method.energy.groups;

import org.eclipse.jdt.annotation.NonNullByDefault;

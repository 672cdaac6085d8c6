/** The policy graph: which decision can follow which. */
@NonNullByDefault
package org.forebay.core.graph;

import org.eclipse.jdt.annotation.NonNullByDefault;

# Tandem's system nodes.

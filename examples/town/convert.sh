#!/usr/bin/env bash
# Turns town.osm into a SUMO network, with the options that suit a real extract too.
set -euo pipefail
cd "$(dirname "$0")"
netconvert --osm-files town.osm --output-file "${1:-town.net.xml}" \
  --keep-edges.by-vclass passenger --remove-edges.isolated --geometry.remove \
  --junctions.join --tls.guess-signals --tls.discard-simple --tls.join --no-turnarounds.tls \
  --xml-validation never --no-warnings

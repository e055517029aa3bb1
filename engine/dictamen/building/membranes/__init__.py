"""The model of NTCM B.2.1: walls as four-node membranes, with bars, under rigid floors."""

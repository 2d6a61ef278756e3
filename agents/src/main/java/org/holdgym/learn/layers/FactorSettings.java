package org.holdgym.learn.layers;

import org.holdgym.io.Key;
import org.holdgym.learn.gaussian.GaussianSettings;

/** The settings of the learner of factors on the signal rule's terms. */
public record FactorSettings(
    @Key(
            "queue_share_5min,queue_share_before,queue_share_beyond,flow,queue_share_ahead,link_length,short_link,multi_lane,gives_way,held_demand")
        String inputs,
    @Key("cav_share") String networkInputs,
    @Key(
            """
            {"warm_up_share": 0.7, "ppo_share": 0, "fine_tuning_share": 0.3,
             "ppo": {"hidden": 0, "output_gain": 0},
             "warm_up": {"sd": 0.2, "first_step": 0.33, "last_step": 0.11, "near_tie": 0.04},
             "fine_tuning": {"sd": 0.17, "first_step": 0.11, "near_tie": 0.04}}
            """)
        GaussianSettings stages)
    implements LayerSettings {}
